import type { ConsoleLog, FileResult, RunResult, TaskResult } from "./results.ts";

/** Every method is optional, and may be async. */
export interface Reporter {
  /** The files are as yet without results. */
  onRunStart?(names: string[], files: FileResult[]): unknown;
  onFileStart?(file: FileResult): unknown;
  onConsole?(log: ConsoleLog, file: FileResult): unknown;
  onTestEnd?(test: TaskResult, file: FileResult): unknown;
  onFileEnd?(file: FileResult): unknown;
  /** Only if there is a global set-up. Its teardown is next, and may still fail the run. */
  onTeardown?(run: RunResult): unknown;
  onRunEnd?(run: RunResult): unknown;
  /** After the global teardown, and only if neither that nor a reporter threw. */
  onClose?(): unknown;
}

export interface Output {
  hasColour: boolean;
  write(text: string): void;
  /** Terminals only: shows a line that the next write or status replaces. */
  showStatus?(text: string): void;
}

export interface ReporterContext {
  root: string;
  output: Output;
  errorOutput: Output;
}
