import { roll } from "./dice.ts";

export const isDouble = (): boolean => roll() === roll();
