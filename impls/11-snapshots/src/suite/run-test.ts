import { InvalidTestError } from "../expect/assertion-error.ts";
import { hooksOf, withHooks } from "./hooks.ts";
import { announceTestStart } from "./running.ts";
import { ancestorsOf, type Test, type TestContext } from "./tasks.ts";
import { type Timeouts, withTimeout } from "./timeout.ts";

/** Resolves to the test's errors. None means that it passed. */
export async function runTest(test: Test, timeouts: Timeouts): Promise<Error[]> {
  announceTestStart();
  const { fn, options } = test;
  const suites = ancestorsOf(test);
  const context: TestContext = { task: test };
  const errors: Error[] = [];
  const taskHooks = {
    task: test,
    before: hooksOf(suites, "beforeEach"),
    after: hooksOf(suites, "afterEach"),
    context,
    defaultTimeout: timeouts.hookTimeout,
    errors,
  };
  await withHooks(taskHooks, (state) =>
    withTimeout("The test", options.timeout ?? timeouts.testTimeout, async () => {
      await fn?.(context);
      await state.settle();
    }),
  );
  if (!options.fails || errors.some((error) => error instanceof InvalidTestError))
    return errors;
  return errors.length > 0 ? [] : [new Error("Expected the test to fail, but it passed")];
}
