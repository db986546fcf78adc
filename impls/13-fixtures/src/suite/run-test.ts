import { MisplacedError } from "../expect/assertion-error.ts";
import type { Scope } from "../fixtures/scope.ts";
import { runOnce } from "./run-once.ts";
import type { Test } from "./tasks.ts";

export interface Timeouts {
  testTimeout: number;
  hookTimeout: number;
}

export const DEFAULT_TIMEOUTS: Timeouts = { testTimeout: 5000, hookTimeout: 10_000 };

/** Resolves to the test's errors. None means that it passed, or skipped itself. */
export async function runTest(
  test: Test,
  timeouts: Timeouts,
  fileScope: Scope,
): Promise<Error[]> {
  const errors = await runOnce(test, timeouts, fileScope);
  const isMisplaced = errors.some((error) => error instanceof MisplacedError);
  if (!test.options.fails || isMisplaced || test.plan === "skip") return errors;
  return errors.length > 0 ? [] : [new Error("Expected the test to fail, but it passed")];
}
