import type { Status } from "./status.ts";

// Everything here is plain data, so it reads the same wherever the tests ran.

export interface Frame {
  name: string;
  file: string;
  line: number;
  column: number;
}

export interface ErrorInfo {
  name: string;
  message: string;
  frames: Frame[];
  /** Its `cause`, and the members of an AggregateError. */
  causes: ErrorInfo[];
  sides?: Sides;
}

/** Two values, printed so that they can be compared line by line. */
export interface Sides {
  actual: string;
  expected: string;
}

export interface ConsoleLog {
  stream: "stdout" | "stderr";
  text: string;
  /** The test or suite that wrote it. Empty for the file's own code. */
  path: string[];
}

export interface TaskResult {
  type: "test" | "suite";
  /** The names from the outermost suite down to this task. */
  path: string[];
  status: Status;
  errors: ErrorInfo[];
  duration: number;
}

export interface FileResult {
  /** Absolute. */
  path: string;
  /** Relative to the root, with forward slashes. */
  name: string;
  /** In the order they ended, so a suite comes after its tests. */
  tasks: TaskResult[];
  /** Errors that belong to no test or suite. */
  errors: ErrorInfo[];
  startTime: number;
  duration: number;
}

export interface RunResult {
  files: FileResult[];
  passed: boolean;
  /** Milliseconds since 1970. */
  startTime: number;
  duration: number;
}

export function testsOf(file: FileResult): TaskResult[] {
  return file.tasks.filter(({ type }) => type === "test");
}

/** The failed tests and suites, after an entry with no path for the file's own errors. */
export function failuresOf(file: FileResult): Pick<TaskResult, "path" | "errors">[] {
  const all = [{ path: [], errors: file.errors }, ...file.tasks];
  return all.filter(({ errors }) => errors.length > 0);
}

/** For formats that know only tests: a failed file or suite becomes a test of its own. */
export function casesOf({ name, tasks, errors }: FileResult): TaskResult[] {
  const cases = tasks.filter(
    ({ type, status }) => type === "test" || status === "failed",
  );
  if (errors.length === 0) return cases;
  return [
    ...cases,
    { type: "suite", path: [name], status: "failed", errors, duration: 0 },
  ];
}

export function titleOf(file: FileResult, path: string[]): string {
  return [file.name, ...path].join(" > ");
}

export function statusOf(file: FileResult): Status {
  const has = (wanted: Status): boolean =>
    file.tasks.some(({ status }) => status === wanted);
  if (file.errors.length > 0 || has("failed")) return "failed";
  return has("passed") ? "passed" : "skipped";
}
