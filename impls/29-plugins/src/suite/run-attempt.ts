import { AbortController } from "../shared/clock.ts";
import { settings } from "../shared/settings.ts";
import { createTestContext } from "./context.ts";
import { attempt } from "./errors.ts";
import { fixturesIn, provideFixtures } from "./fixtures/provide.ts";
import { FixtureScope } from "./fixtures/scope.ts";
import {
  type HookOwner,
  hooksOf,
  tearDown,
  tearDownFixtures,
  withAround,
  withHooks,
} from "./hooks.ts";
import { announceTestStart, closeState, openState, runInState } from "./running.ts";
import { ancestorsOf, type Hook, type Test } from "./tasks.ts";
import { type Timeouts, withTimeout } from "./timeout.ts";

export interface AttemptOptions extends Timeouts {
  /** Called before each run of a test but the first. */
  onRerun?(test: Test): void;
  /** Called when a test's function has failed, before anything is torn down. */
  onFailure?(test: Test): Promise<void>;
}

/** Runs a test with all that surrounds it, and resolves to its errors. */
export async function runAttempt(
  test: Test,
  options: AttemptOptions,
  file: FixtureScope,
): Promise<Error[]> {
  const suites = ancestorsOf(test);
  const fixtures = fixturesIn(suites, test.options.fixtures);
  const scopes = { file, test: new FixtureScope() };
  const controller = new AbortController();
  const errors: Error[] = [];
  const lateHooks: Hook[] = [];
  const state = openState(test, errors);
  const context = createTestContext(test, state, controller.signal, lateHooks);

  const owner: HookOwner = {
    errors,
    hookTimeout: options.hookTimeout,
    onTimeout: (error) => controller.abort(error),
    async argumentsFor({ name, fn }, position) {
      if (name.endsWith("Each"))
        await provideFixtures(fn, position, context, fixtures, scopes);
      return [context, test.parent];
    },
  };

  let isOver = false;
  test.context = context;
  test.result = {
    ...test.result,
    retryCount: test.retries,
    get state() {
      if (errors.length > 0) return "fail";
      return test.plan === "skip" ? "skip" : isOver ? "pass" : "run";
    },
    get errors() {
      return errors.length > 0 ? errors : undefined;
    },
  };

  async function body(): Promise<void> {
    await provideFixtures(test.fn!, 0, context, fixtures, scopes);
    controller.signal.throwIfAborted();
    await test.fn!(context);
    if (settings.requireAssertions) state.atLeastOne ??= { site: test.site! };
    await state.settle();
    isOver = true;
  }

  async function bodyWithHooks(): Promise<void> {
    announceTestStart();
    const inUse = scopes.test.teardowns.length;
    await withHooks(
      hooksOf(suites, "beforeEach"),
      hooksOf(suites, "afterEach"),
      owner,
      async () => {
        await attempt(errors, () =>
          withTimeout("The test", test.timeout, body, owner.onTimeout),
        );
        if (errors.length > 0 && !test.options.fails) await options.onFailure?.(test);
      },
    );
    await tearDownFixtures(scopes.test, owner, inUse);
    await tearDown(
      lateHooks.filter(({ name }) => name === "onTestFinished"),
      owner,
    );
    state.audit();
    if (errors.length === 0) return;
    await tearDown(
      lateHooks.filter(({ name }) => name === "onTestFailed"),
      owner,
    );
  }

  const run = (): Promise<void> =>
    withAround(hooksOf(suites, "aroundEach"), owner, bodyWithHooks);
  await runInState(state, run);
  scopes.test.isClosed = true;
  await tearDownFixtures(scopes.test, owner);
  closeState(state);
  test.context = undefined;
  return errors;
}
