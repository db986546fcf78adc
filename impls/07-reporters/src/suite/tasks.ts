import type { Status } from "../shared/status.ts";

export interface TaskOptions {
  skip?: boolean;
  only?: boolean;
  todo?: boolean;
  fails?: boolean;
  /** In milliseconds. Zero means no limit. */
  timeout?: number;
  /** Set on each row of a table, never by hand. */
  each?: boolean;
}

export interface TestContext {
  task: Test;
}

export type TestFunction = (context: TestContext) => unknown;
export type SuiteFunction = () => unknown;

export type HookName = "beforeAll" | "afterAll" | "beforeEach" | "afterEach";

export interface Hook {
  name: HookName;
  fn: (context?: any) => unknown;
  timeout: number | undefined;
}

/** How a task has gone, for hooks to read. The words are Vitest's. */
export interface Result {
  state: "run" | "pass" | "fail" | "skip";
  errors?: Error[];
  duration?: number;
}

interface Node {
  name: string;
  /** The names from the outermost suite down to this one. */
  path: string[];
  options: TaskOptions;
  /** Its stack shows where the task was declared. The root has none. */
  site?: Error;
  /** What to do with it, once skip, only and filters have had their say. */
  plan: "run" | "skip" | "todo";
  result?: Result;
}

export interface Test extends Node {
  type: "test";
  fn: TestFunction | undefined;
  parent: Suite;
}

export interface Suite extends Node {
  type: "suite";
  fn: SuiteFunction | undefined;
  parent: Suite | undefined;
  tasks: Task[];
  hooks: Hook[];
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
