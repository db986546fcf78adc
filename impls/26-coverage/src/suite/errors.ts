import { format } from "../expect/format.ts";
import { kindOf } from "../expect/kinds.ts";

/** Thrown to stop a test's function. It is not a failure. */
export class Skip extends Error {}

export function toError(thrown: unknown): Error {
  try {
    if (kindOf(thrown) === "Error") return thrown as Error;
  } catch {
    // A revoked proxy throws at any question. It is certainly not an error.
  }
  return new Error(typeof thrown === "string" ? thrown : format(thrown));
}

/** Runs one step, and notes its failure where others would throw it. */
export async function attempt(errors: Error[], step: () => unknown): Promise<void> {
  try {
    await step();
  } catch (thrown) {
    noteError(errors, thrown);
  }
}

export function noteError(errors: Error[], thrown: unknown): void {
  const error = toError(thrown);
  if (error instanceof Skip) return;
  // Not push(): the test that has just failed may have mocked it.
  errors[errors.length] = error;
}
