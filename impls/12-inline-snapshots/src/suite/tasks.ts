import type { Status } from "../shared/status.ts";

export interface TaskOptions {
  skip?: boolean;
  only?: boolean;
  todo?: boolean;
  fails?: boolean;
  /** In milliseconds. Zero means no limit. */
  timeout?: number;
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

interface Node {
  name: string;
  /** The names from the outermost suite down to this one. */
  path: string[];
  options: TaskOptions;
  /** Its stack shows where the task was declared. The root has none. */
  site?: Error;
  /** What to do with it, once skip, only and filters have had their say. */
  plan: "run" | "skip" | "todo";
}

export interface Test extends Node {
  type: "test";
  fn: TestFunction | undefined;
  suite: Suite;
}

export interface Suite extends Node {
  type: "suite";
  fn: SuiteFunction | undefined;
  suite: Suite | undefined;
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

/** The suites around a task, outermost first. */
export function ancestorsOf({ suite }: Task): Suite[] {
  return suite ? [...ancestorsOf(suite), suite] : [];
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
