import { deserialize, serialize } from "node:v8";
import type { EnvironmentOptions } from "../environments/choose.ts";
import type { PluginOutput } from "../shared/plugin-link.ts";
import type {
  ConsoleLog,
  ErrorInfo,
  Frame,
  SnapshotSummary,
  TaskResult,
} from "../shared/results.ts";
import type { UpdateMode } from "../snapshot/store.ts";
import type { RunOptions } from "../suite/run.ts";
import type { TaskOptions } from "../suite/tasks.ts";
import type { LoadOptions } from "./load.ts";

// All that the host and a worker say to each other. It is plain data.

/** One test file to run. */
export interface Job {
  path: string;
  options: FileOptions;
  /** Stop after this many failed tests. Zero means never. */
  bail: number;
  /** Jobs with different keys never share a worker. */
  workerKey?: string;
  hasCoverage: boolean;
}

export interface FileOptions
  extends Omit<RunOptions, "onTaskEnd">, LoadOptions, EnvironmentOptions {
  root: string;
  /** That of the project. */
  name?: string;
  updateMode: UpdateMode;
  taskDefaults: TaskOptions;
  pool: "reuse" | "forks";
  execArgv: string[];
  snapshotPath?: string;
  browser?: BrowserOptions;
}

export interface BrowserOptions {
  executablePath?: string;
  headless?: boolean;
  viewport?: { width: number; height: number };
  screenshotFailures: boolean;
  locators?: { testIdAttribute?: string; exact?: boolean };
  /** The root of the whole workspace, whose files a page may ask for. */
  workspaceRoot?: string;
}

export type FileEvent =
  | { type: "task-end"; result: TaskResult }
  | { type: "console"; log: ConsoleLog }
  | { type: "snapshots"; summary: SnapshotSummary }
  | { type: "replaced"; cause: string }
  | { type: "shuffle" }
  | { type: "write"; path: string }
  | { type: "coverage"; scripts: ScriptCounts[] }
  | { type: "error"; error: ErrorInfo };

/** The code between two offsets ran this often, except where a range inside says otherwise. */
export type CountedRange = [start: number, end: number, count: number];

export interface ScriptCounts {
  path: string;
  ranges: CountedRange[];
  /** If the plugins made the script. Then its path may have a query. */
  output?: PluginOutput;
}

/** Plugins compile for a document, or for a server. The words are Vite's. */
export type Side = "client" | "ssr";

/** "What is this module's code?", or "Which module does this import mean?" */
export type Question = { side: Side } & (
  | { id: string }
  | { specifier: string; importer: string }
);
export type Failure = { message: string; code?: string; position?: Omit<Frame, "name"> };
export type Answer = { value: unknown } | { error: Failure };

export type Message =
  | FileEvent
  | { type: "question"; question: Question }
  /** "Expect to hear from me within this many milliseconds." Null means no promise. */
  | { type: "heartbeat"; timeout: number | null; test?: string[] }
  /** The count lets the host be sure that it has missed nothing. */
  | { type: "done"; isReusable: boolean; cause?: string; sentBefore: number };

/** Node 24 lets new garbage grow to 128 MB in a process that lives long. This allows 32. */
export const SMALL_HEAP = "--max-semi-space-size=16";

/** Two pipes besides the usual three, so that tests cannot write into the conversation. */
export const TO_HOST = 3;
export const TO_WORKER = 4;

/** Not JSON, because options hold regular expressions. */
export function encodeJob(job: Job | Answer): string {
  return `${serialize(job).toString("base64")}\n`;
}

export function decodeJob<T = Job>(line: string): T {
  return deserialize(Buffer.from(line, "base64"));
}
