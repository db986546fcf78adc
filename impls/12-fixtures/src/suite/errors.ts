import { format } from "../expect/format.ts";
import { kindOf } from "../expect/kinds.ts";

export function toError(thrown: unknown): Error {
  if (kindOf(thrown) === "Error") return thrown as Error;
  return new Error(typeof thrown === "string" ? thrown : format(thrown));
}

/** Runs one step, and notes its failure where others would throw it. */
export async function attempt(errors: Error[], step: () => unknown): Promise<void> {
  try {
    await step();
  } catch (thrown) {
    errors.push(toError(thrown));
  }
}
