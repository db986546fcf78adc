import { now, wallTime } from "../shared/clock.ts";
import { settings } from "../shared/settings.ts";
import { fixturesIn, provideFixtures } from "./fixtures/provide.ts";
import { FixtureScope } from "./fixtures/scope.ts";
import {
  type HookOwner,
  hooksOf,
  tearDownFixtures,
  withAround,
  withHooks,
} from "./hooks.ts";
import { planSuite, rankTasks } from "./plan.ts";
import type { AttemptOptions } from "./run-attempt.ts";
import { runTest } from "./run-test.ts";
import { closeState, openState, runInState } from "./running.ts";
import { createLimit, runChildren, type Schedule } from "./schedule.ts";
import { completeDetails } from "./task-details.ts";
import { ancestorsOf, keepResult, type Outcome, type Suite, type Task } from "./tasks.ts";

export interface RunOptions extends AttemptOptions, Omit<Schedule, "testLimit"> {
  testNamePattern?: RegExp;
  allowOnly?: boolean;
  passWithNoTests?: boolean;
  /** Runs nothing. A test that would have run is reported as passed. */
  list?: boolean;
  /** Asked before each task. Once it says yes, the rest are skipped. */
  shouldStop?(): boolean;
  /** Wraps the run of each test and suite, hooks included. */
  aroundTask?<T>(task: Task, run: () => T): T;
  /** Called once for every test and suite. A suite ends after all that is in it. */
  onTaskEnd(task: Task, outcome: Outcome): void;
}

interface Walk extends RunOptions, Schedule {
  fileScope: FixtureScope;
}

export async function runTree(root: Suite, options: RunOptions): Promise<void> {
  root.plan = "run";
  planSuite(root, options.testNamePattern);
  rankTasks(root);
  completeDetails(root, options.testTimeout);
  const { allowOnly = options.allowOnly, maxConcurrency = options.maxConcurrency } =
    settings;
  const testLimit = createLimit(maxConcurrency);
  const fileScope = new FixtureScope();
  function aroundTask<T>(task: Task, run: () => T): T {
    task.result = { state: "run", startTime: wallTime() };
    return options.aroundTask ? options.aroundTask(task, run) : run();
  }
  function onTaskEnd(task: Task, outcome: Outcome): void {
    keepResult(task, outcome);
    options.onTaskEnd(task, outcome);
  }
  const changes = { allowOnly, maxConcurrency, aroundTask, onTaskEnd };
  await runTask(root, { ...options, ...changes, testLimit, fileScope });
}

async function runTask(task: Task, options: Walk): Promise<void> {
  if (task.plan !== "run" || isForbidden(task, options) || options.shouldStop?.()) {
    return skipTask(task, options);
  }
  if (options.list) {
    if (task.type === "suite")
      for (const child of task.tasks) await runTask(child, options);
    return options.onTaskEnd(task, { status: "passed", errors: [], duration: 0 });
  }
  const start = now();
  const run = (): Promise<Error[]> =>
    task.type === "test"
      ? runTest(task, options, options.fileScope)
      : runSuite(task, options);
  const errors = await (options.aroundTask?.(task, run) ?? run());
  if (task.plan !== "run" && errors.length === 0) return skipTask(task, options);
  const status = errors.length > 0 ? "failed" : "passed";
  options.onTaskEnd(task, { status, errors, duration: now() - start });
}

/** Resolves to the suite's own errors. Those of its tests are reported apart. */
async function runSuite(suite: Suite, options: Walk): Promise<Error[]> {
  if (suite.parent && suite.tasks.length === 0 && !options.passWithNoTests)
    return [new Error("No test found in suite")];
  const errors: Error[] = [];
  const state = openState(suite, errors);
  const owner: HookOwner = {
    errors,
    hookTimeout: options.hookTimeout,
    async argumentsFor({ fn, fixtures }, position) {
      const given = {};
      const available = fixturesIn([...ancestorsOf(suite), suite], fixtures);
      await provideFixtures(fn, position, given, available, { file: options.fileScope });
      return [given, suite];
    },
  };
  let wasSetUp = false;
  const [before, after] = [hooksOf([suite], "beforeAll"), hooksOf([suite], "afterAll")];
  const runWithHooks = (): Promise<void> =>
    withHooks(before, after, owner, async () => {
      wasSetUp = true;
      await runChildren(suite, options, (task) => runTask(task, options));
    });
  await runInState(state, () =>
    withAround(hooksOf([suite], "aroundAll"), owner, runWithHooks),
  );
  if (!suite.parent) await tearDownFixtures(options.fileScope, owner);
  closeState(state);
  if (!wasSetUp) for (const task of suite.tasks) skipTask(task, options);
  return errors;
}

function skipTask(task: Task, options: RunOptions): void {
  if (task.type === "suite") for (const child of task.tasks) skipTask(child, options);
  if (isForbidden(task, options)) {
    const error = new Error("Unexpected .only. Remove it, or run with --allowOnly.");
    return options.onTaskEnd(task, { status: "failed", errors: [error], duration: 0 });
  }
  const status = task.plan === "todo" ? "todo" : "skipped";
  options.onTaskEnd(task, { status, errors: [], duration: 0 });
}

function isForbidden(task: Task, { allowOnly = true }: RunOptions): boolean {
  return Boolean(task.options.only) && !allowOnly;
}
