import { MisplacedError } from "../expect/assertion-error.ts";
import { clearAllMocks } from "../mock/state.ts";
import { hooksOf, withHooks } from "./hooks.ts";
import { ancestorsOf, type Test, type TestContext } from "./tasks.ts";
import { withTimeout } from "./timeout.ts";

export interface Timeouts {
  testTimeout: number;
  hookTimeout: number;
}

export const DEFAULT_TIMEOUTS: Timeouts = { testTimeout: 5000, hookTimeout: 10_000 };

/** Resolves to the test's errors. None means that it passed. */
export async function runTest(test: Test, timeouts: Timeouts): Promise<Error[]> {
  clearAllMocks();
  const { fn, options } = test;
  const suites = ancestorsOf(test);
  const context: TestContext = { task: test };
  const errors: Error[] = [];
  const bracket = {
    task: test,
    before: hooksOf(suites, "beforeEach"),
    after: hooksOf(suites, "afterEach"),
    context,
    defaultTimeout: timeouts.hookTimeout,
    errors,
  };
  await withHooks(bracket, (ledger) =>
    withTimeout("The test", options.timeout ?? timeouts.testTimeout, async () => {
      await fn?.(context);
      await ledger.settle();
    }),
  );
  if (!options.fails || errors.some((error) => error instanceof MisplacedError))
    return errors;
  return errors.length > 0 ? [] : [new Error("Expected the test to fail, but it passed")];
}
