import type { Status } from "../shared/status.ts";
import type { TestContext } from "./context.ts";
import type { FixtureLayer, Override } from "./fixtures/define.ts";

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

interface Node {
  name: string;
  /** The names from the outermost suite down to this one. */
  path: string[];
  options: TaskOptions;
  /** Its stack shows where the task was declared. The root has none. */
  site?: Error;
  /** What to do with it, once skip, only and filters have had their say. */
  plan: "run" | "skip" | "todo";
  /** Its place in a report, whatever the order of running. */
  rank?: number;
  retries?: number;
  meta?: Record<string, unknown>;
}

export interface Test extends Node {
  type: "test";
  fn: TestFunction | undefined;
  suite: Suite;
  /** Only while the test runs. */
  context?: TestContext;
  /** How it has gone so far, for its hooks to read. The words are Vitest's. */
  result?: { state: "run" | "pass" | "fail" | "skip"; errors?: Error[] };
}

export interface Suite extends Node {
  type: "suite";
  fn: SuiteFunction | undefined;
  suite: Suite | undefined;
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
