import { format } from "./format.ts";

/** Misuse is thrown, never returned, so that `.not` cannot turn it into a pass. */
export function misuse(name: string, needs: string, value: unknown): never {
  throw new TypeError(`${name} needs ${needs}, but received ${format(value)}`);
}
