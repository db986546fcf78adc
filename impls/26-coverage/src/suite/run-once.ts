import { AbortController } from "../clock.ts";
import { countRunningTests, follow, Ledger } from "../expect/ledger.ts";
import { fixturesIn, provide } from "../fixtures/provide.ts";
import { Scope } from "../fixtures/scope.ts";
import { tidyBeforeTest } from "../mock/vi.ts";
import { settings } from "../settings.ts";
import { createContext } from "./context.ts";
import { noteError } from "./errors.ts";
import {
  hooksOf,
  release,
  type Scene,
  tearDown,
  withAround,
  withHooks,
} from "./hooks.ts";
import type { Timeouts } from "./run-test.ts";
import { withFacts } from "./task-facts.ts";
import { ancestorsOf, type Hook, type Test } from "./tasks.ts";
import { withTimeout } from "./timeout.ts";

/** Runs a test with all that surrounds it, and resolves to its errors. */
export async function runOnce(
  test: Test,
  timeouts: Timeouts,
  file: Scope,
): Promise<Error[]> {
  const suites = ancestorsOf(test);
  const fixtures = fixturesIn(suites, test.options.fixtures);
  const scopes = { file, test: new Scope() };
  const controller = new AbortController();
  const errors: Error[] = [];
  const lateHooks: Hook[] = [];
  const ledger = new Ledger(test, (error) => noteError(errors, error));
  const task = withFacts(test, timeouts.testTimeout);
  const context = createContext(task, ledger, controller.signal, lateHooks);

  const scene: Scene = {
    errors,
    hookTimeout: timeouts.hookTimeout,
    onTimeout: (error) => controller.abort(error),
    async argumentsFor({ name, fn }, position) {
      if (name.endsWith("Each")) await provide(fn, position, context, fixtures, scopes);
      return [context, test.suite];
    },
  };

  let isOver = false;
  test.context = context;
  test.result = {
    get state() {
      if (errors.length > 0) return "fail";
      return test.plan === "skip" ? "skip" : isOver ? "pass" : "run";
    },
    get errors() {
      return errors.length > 0 ? errors : undefined;
    },
  };

  async function body(): Promise<void> {
    await provide(test.fn!, 0, context, fixtures, scopes);
    controller.signal.throwIfAborted();
    await test.fn!(context);
    if (settings.requireAssertions) ledger.atLeastOne ??= { site: test.site! };
    await ledger.settle();
    isOver = true;
  }

  async function bodyWithHooks(): Promise<void> {
    // With company, clearing would wipe the record of a test that is half-way through.
    if (countRunningTests() === 1) tidyBeforeTest();
    const inUse = scopes.test.teardowns.length;
    await withHooks(
      hooksOf(suites, "beforeEach"),
      hooksOf(suites, "afterEach"),
      scene,
      () => withTimeout("The test", task.timeout, body, scene.onTimeout),
    );
    await release(scopes.test, scene, inUse);
    await tearDown(
      lateHooks.filter(({ name }) => name === "onTestFinished"),
      scene,
    );
    ledger.audit();
    if (errors.length === 0) return;
    await tearDown(
      lateHooks.filter(({ name }) => name === "onTestFailed"),
      scene,
    );
  }

  const run = (): Promise<void> =>
    withAround(hooksOf(suites, "aroundEach"), scene, bodyWithHooks);
  await follow(ledger, run);
  scopes.test.isClosed = true;
  await release(scopes.test, scene);
  ledger.close();
  test.context = undefined;
  return errors;
}
