export const withTax = (price: number): number => price * 1.2;
