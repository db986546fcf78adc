import { now } from "../shared/clock.ts";
import { hooksOf, withHooks } from "./hooks.ts";
import { planSuite } from "./plan.ts";
import { runTest } from "./run-test.ts";
import { keepResult, type Outcome, type Suite, type Task } from "./tasks.ts";
import type { Timeouts } from "./timeout.ts";

export interface RunOptions extends Timeouts {
  testNamePattern?: RegExp;
  allowOnly?: boolean;
  passWithNoTests?: boolean;
  /** Asked before each task. Once it says yes, the rest are skipped. */
  shouldStop?(): boolean;
  /** Wraps the run of each test and suite, hooks included. */
  aroundTask?<T>(task: Task, run: () => T): T;
  /** Called once for every test and suite. A suite ends after all that is in it. */
  onTaskEnd(task: Task, outcome: Outcome): void;
}

export async function runTree(root: Suite, options: RunOptions): Promise<void> {
  root.plan = "run";
  planSuite(root, options.testNamePattern);
  function onTaskEnd(task: Task, outcome: Outcome): void {
    keepResult(task, outcome);
    options.onTaskEnd(task, outcome);
  }
  await runTask(root, { ...options, onTaskEnd });
}

async function runTask(task: Task, options: RunOptions): Promise<void> {
  if (task.plan !== "run" || isForbidden(task, options) || options.shouldStop?.()) {
    return skipTask(task, options);
  }
  const start = now();
  const run = (): Promise<Error[]> =>
    task.type === "test" ? runTest(task, options) : runSuite(task, options);
  const errors = await (options.aroundTask?.(task, run) ?? run());
  const status = errors.length > 0 ? "failed" : "passed";
  options.onTaskEnd(task, { status, errors, duration: now() - start });
}

/** Resolves to the suite's own errors. Those of its tests are reported apart. */
async function runSuite(suite: Suite, options: RunOptions): Promise<Error[]> {
  if (suite.parent && suite.tasks.length === 0 && !options.passWithNoTests)
    return [new Error("No test found in suite")];
  const errors: Error[] = [];
  const taskHooks = {
    task: suite,
    before: hooksOf([suite], "beforeAll"),
    after: hooksOf([suite], "afterAll"),
    defaultTimeout: options.hookTimeout,
    errors,
  };
  let wasSetUp = false;
  await withHooks(taskHooks, async () => {
    wasSetUp = true;
    for (const task of suite.tasks) await runTask(task, options);
  });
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
