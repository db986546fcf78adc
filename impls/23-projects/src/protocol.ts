import { deserialize, serialize } from "node:v8";
import type { FileEvent, FileOptions } from "./worker/run-file.ts";

/** Two pipes besides the usual three, so that tests cannot write into the conversation. */
export const TO_HOST = 3;
export const TO_WORKER = 4;

export interface Job {
  path: string;
  options: FileOptions;
  /** Stop after this many failed tests. Zero means never. */
  bail: number;
}

export type Message =
  | FileEvent
  /** "Expect to hear from me within this many milliseconds." Null means no promise. */
  | { type: "pulse"; patience: number | null; test?: string[] }
  /** The count lets the host be sure that it has missed nothing. */
  | { type: "done"; isReusable: boolean; sentBefore: number };

/** Not JSON, because options hold regular expressions. */
export function encodeJob(job: Job): string {
  return `${serialize(job).toString("base64")}\n`;
}

export function decodeJob(line: string): Job {
  return deserialize(Buffer.from(line, "base64"));
}
