import type { Status } from "../shared/status.ts";
import type { TestContext } from "./context.ts";
import type { FixtureLayer, Override } from "./fixtures/define.ts";
import type { TaskDetails } from "./task-details.ts";

export interface Retry {
  count?: number;
  /** Milliseconds between attempts. */
  delay?: number;
  /** Which errors are worth another attempt. */
  condition?: RegExp | ((error: Error) => boolean);
}

export interface TaskOptions {
  skip?: boolean;
  only?: boolean;
  todo?: boolean;
  fails?: boolean;
  concurrent?: boolean;
  shuffle?: boolean;
  meta?: Record<string, unknown>;
  retry?: number | Retry;
  /** How many more times to run. Every run must pass. */
  repeats?: number;
  /** In milliseconds. Zero means no limit. */
  timeout?: number;
  /** Set on each row of a table, never by hand. */
  each?: boolean;
  /** Set by test.extend(), never by hand. */
  fixtures?: FixtureLayer[];
}

export type TestFunction = (context: TestContext) => unknown;
export type SuiteFunction = () => unknown;

export type HookName = `${"before" | "after" | "around"}${"All" | "Each"}`;

export interface Hook {
  name: HookName | "onTestFinished" | "onTestFailed" | "fixture teardown";
  fn: (...args: any[]) => unknown;
  timeout?: number;
  fixtures?: FixtureLayer[];
}

/** How a task has gone, for hooks to read. The words are Vitest's. */
export interface Result {
  state: "run" | "pass" | "fail" | "skip";
  errors?: Error[];
  startTime?: number;
  duration?: number;
  retryCount?: number;
  repeatCount?: number;
  /** What the test gave to skip(). */
  note?: string;
}

interface Node extends TaskDetails {
  name: string;
  /** The names from the outermost suite down to this one. */
  path: string[];
  options: TaskOptions;
  /** Its stack shows where the task was declared. The root has none. */
  site?: Error;
  /** What to do with it, once skip, only and filters have had their say. */
  plan: "run" | "skip" | "todo";
  result?: Result;
  /** The describe() around it. Unlike `parent`, it is never the root. */
  suite?: Suite;
  /** Its place in a report, whatever the order of running. */
  rank?: number;
  retries?: number;
}

export interface Test extends Node {
  type: "test";
  fn: TestFunction | undefined;
  parent: Suite;
  /** Only while the test runs. */
  context?: TestContext;
}

export interface Suite extends Node {
  type: "suite";
  fn: SuiteFunction | undefined;
  parent: Suite | undefined;
  tasks: Task[];
  hooks: Hook[];
  overrides: Override[];
}

export type Task = Test | Suite;

export interface Outcome {
  status: Status;
  errors: Error[];
  /** In milliseconds. */
  duration: number;
}

/** Only a task that ran has a result. That of a suite counts its tasks too. */
export function keepResult(task: Task, { status, errors, duration }: Outcome): void {
  if (status !== "passed" && status !== "failed") return;
  const hasFailed = ({ result }: Task): boolean => result?.state === "fail";
  const isBad =
    errors.length > 0 || (task.type === "suite" && task.tasks.some(hasFailed));
  task.result = { ...task.result, state: isBad ? "fail" : "pass", duration };
  task.result.errors = errors.length > 0 ? errors : undefined;
}

/** The suites around a task, outermost first. */
export function ancestorsOf({ parent }: Task): Suite[] {
  return parent ? [...ancestorsOf(parent), parent] : [];
}

export function fullName({ path }: { path: string[] }): string {
  return path.join(" > ");
}

declare module "../expect/matchers/matcher.ts" {
  interface MatcherContext {
    /** The test, or the suite whose hook is running. */
    task?: Task;
  }
}
