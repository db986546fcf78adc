import { InvalidTestError } from "../expect/assertion-error.ts";
import { matchesText } from "../expect/matchers/contents.ts";
import { setTimeout } from "../shared/clock.ts";
import { attempt } from "./errors.ts";
import type { FixtureScope } from "./fixtures/scope.ts";
import { type AttemptOptions, runAttempt } from "./run-attempt.ts";
import type { Retry, Test } from "./tasks.ts";

/** Resolves to the test's errors. None means that it passed, or skipped itself. */
export async function runTest(
  test: Test,
  options: AttemptOptions,
  fileScope: FixtureScope,
): Promise<Error[]> {
  let runs = 0;
  async function run(): Promise<Error[]> {
    if (runs++ > 0) options.onRerun?.(test);
    return applyFails(test, await runAttempt(test, options, fileScope));
  }

  const { repeats = 0 } = test.options;
  let errors: Error[] = [];
  test.retries = 0;
  for (let repeat = 0; repeat <= repeats && test.plan === "run"; repeat++) {
    test.result!.repeatCount = repeat;
    errors = [...errors, ...(await withRetries(test, run))];
  }
  return errors;
}

/** Resolves to nothing if any attempt passes, and otherwise to the errors of all. */
async function withRetries(test: Test, run: () => Promise<Error[]>): Promise<Error[]> {
  const { count = 0, delay = 0, condition } = retryOf(test);
  let all: Error[] = [];
  for (let left = count; ; left--) {
    const errors = await run();
    // A retry that skips itself has not shown that the failure is gone.
    if (errors.length === 0) return test.plan === "run" ? [] : all;
    all = mergeErrors(all, errors);
    if (left <= 0 || test.plan !== "run") return all;

    let isWorthIt = false;
    await attempt(all, () => (isWorthIt = meets(condition, errors.at(-1)!)));
    if (!isWorthIt) return all;
    test.retries!++;
    if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay));
  }
}

function applyFails(test: Test, errors: Error[]): Error[] {
  const isInvalid = errors.some((error) => error instanceof InvalidTestError);
  if (!test.options.fails || isInvalid || test.plan === "skip") return errors;
  return errors.length > 0 ? [] : [new Error("Expected the test to fail, but it passed")];
}

function retryOf({ options: { retry = 0 } }: Test): Retry {
  return typeof retry === "number" ? { count: retry } : retry;
}

/** A test that fails three times in the same way shows that error once. */
function mergeErrors(earlier: Error[], latest: Error[]): Error[] {
  const seen = new Set(earlier.map(({ message }) => message));
  return [...earlier, ...latest.filter(({ message }) => !seen.has(message))];
}

function meets(condition: Retry["condition"], error: Error): boolean {
  if (condition instanceof RegExp) return matchesText(String(error.message), condition);
  return condition ? condition(error) : true;
}
