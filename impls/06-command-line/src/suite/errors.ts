import { toError } from "../shared/errors.ts";

/** Runs one step, and notes its failure where others would throw it. */
export async function attempt(errors: Error[], step: () => unknown): Promise<void> {
  try {
    await step();
  } catch (thrown) {
    noteError(errors, thrown);
  }
}

export function noteError(errors: Error[], thrown: unknown): void {
  // Not push(): the test that has just failed may have mocked it.
  errors[errors.length] = toError(thrown);
}
