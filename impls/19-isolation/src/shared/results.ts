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
  rank?: number;
  retries?: number;
}

export interface SnapshotSummary {
  written: number;
  updated: number;
  failed: number;
  removed: number;
  /** The keys of stored snapshots that no test uses. */
  obsolete: string[];
}

export interface FileResult {
  snapshots?: SnapshotSummary;
  /** Absolute. */
  path: string;
  /** Relative to the root, with forward slashes. */
  name: string;
  /** Once the file has ended: as written, with each suite after its tests. */
  tasks: TaskResult[];
  /** Errors that belong to no test or suite. */
  errors: ErrorInfo[];
  /** What it did that made a new worker necessary. Known only when the run ends. */
  costWorker?: string;
  startTime: number;
  duration: number;
}

export interface RunResult {
  files: FileResult[];
  passed: boolean;
  /** Only if something was shuffled. */
  seed?: number;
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

export function countSnapshots(
  files: FileResult[],
): Record<keyof SnapshotSummary, number> {
  const counts = { written: 0, updated: 0, failed: 0, removed: 0, obsolete: 0 };
  for (const { obsolete, ...numbers } of files.flatMap((file) => file.snapshots ?? [])) {
    counts.obsolete += obsolete.length;
    for (const key of ["written", "updated", "failed", "removed"] as const)
      counts[key] += numbers[key];
  }
  return counts;
}
