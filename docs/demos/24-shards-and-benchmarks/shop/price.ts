import { RATE } from "./tax.ts";

export const withTax = (price: number): number => price * (1 + RATE);
