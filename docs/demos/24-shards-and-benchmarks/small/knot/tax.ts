export const RATE = 0.2;
