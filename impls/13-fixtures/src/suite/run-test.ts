import { InvalidTestError } from "../expect/assertion-error.ts";
import type { FixtureScope } from "./fixtures/scope.ts";
import { runAttempt } from "./run-attempt.ts";
import type { Test } from "./tasks.ts";
import type { Timeouts } from "./timeout.ts";

/** Resolves to the test's errors. None means that it passed, or skipped itself. */
export async function runTest(
  test: Test,
  timeouts: Timeouts,
  fileScope: FixtureScope,
): Promise<Error[]> {
  const errors = await runAttempt(test, timeouts, fileScope);
  const isInvalid = errors.some((error) => error instanceof InvalidTestError);
  if (!test.options.fails || isInvalid || test.plan === "skip") return errors;
  return errors.length > 0 ? [] : [new Error("Expected the test to fail, but it passed")];
}
