import { format } from "./format.ts";
import { kindOf } from "./kinds.ts";

/** Misuse is thrown, never returned, so that `.not` cannot turn it into a pass. */
export function misuse(name: string, needs: string, value: unknown): never {
  throw new TypeError(`${name} needs ${needs}, but received ${format(value)}`);
}

export function toError(thrown: unknown): Error {
  try {
    if (kindOf(thrown) === "Error") return thrown as Error;
  } catch {
    // A revoked proxy throws at any question. It is certainly not an error.
  }
  return new Error(typeof thrown === "string" ? thrown : format(thrown));
}

/** The user's mistake, not ours: it is shown as one message, with no stack. */
export class UsageError extends Error {}
