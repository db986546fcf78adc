import { toError } from "../shared/errors.ts";

/** Thrown to stop a test's function. It is not a failure. */
export class SkipSignal extends Error {}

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
  if (error instanceof SkipSignal) return;
  // Not push(): the test that has just failed may have mocked it.
  errors[errors.length] = error;
}
