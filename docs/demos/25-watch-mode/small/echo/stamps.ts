export const stamps: number[] = [];
