import type {
  ConsoleLog,
  ErrorInfo,
  SnapshotSummary,
  TaskResult,
} from "../shared/results.ts";
import type { UpdateMode } from "../snapshot/store.ts";
import type { RunOptions } from "../suite/run.ts";

// All that the host and a worker say to each other. It is plain data.

/** One test file to run. */
export interface Job {
  path: string;
  options: FileOptions;
  /** Stop after this many failed tests. Zero means never. */
  bail: number;
}

export interface FileOptions extends Omit<RunOptions, "onTaskEnd"> {
  root: string;
  updateMode: UpdateMode;
}

export type FileEvent =
  | { type: "task-end"; result: TaskResult }
  | { type: "console"; log: ConsoleLog }
  | { type: "snapshots"; summary: SnapshotSummary }
  | { type: "error"; error: ErrorInfo };
