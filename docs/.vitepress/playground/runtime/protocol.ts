import type { Compiled } from "./compile.ts";

/** Where the stage's files are, on the disk that a worker keeps in memory. */
export const HOME = "/my-runner";

/** One run of `bun …`. A worker stands for a process, and runs one job. */
export interface Job {
  /** The arguments after `bun`. */
  args: string[];
  cwd: string;
  env: Record<string, string | undefined>;
  /** The text of each file, by its absolute path. */
  files: Map<string, string>;
  /** The packages that it may import. */
  packages: string[];
  /** Whether another job started this one. */
  isChild?: boolean;
  /** What earlier runs compiled, by path. Compiling is most of a first run's time. */
  compiled: Map<string, Compiled>;
}

export interface Position {
  file: string;
  line: number;
  column: number;
}

export type Message =
  | { type: "output"; stream: "stdout" | "stderr"; text: string }
  /** With no text, the file was removed. */
  | { type: "file"; path: string; text?: string }
  | { type: "compiled"; path: string; compiled: Compiled }
  | { type: "syntax-error"; position: Position }
  /** Sent again and again, for as long as the worker's event loop turns. */
  | { type: "heartbeat" }
  | { type: "flood" }
  | { type: "exit"; code: number };

/** `bun test` prints this last. An exit code is no proof: any code can call exit(0). */
export const ALL_FILES_RAN = "\nEvery file of checks ran to its end.\n";
