import { readSync, writeSync } from "node:fs";
import { decodeJob, type Job, type Message, TO_HOST, TO_WORKER } from "./protocol.ts";

const { stringify } = JSON;
const { Buffer } = globalThis;
const encode = TextEncoder.prototype.encode.bind(new TextEncoder());
const chunk = Buffer.alloc(65_536);
let outbox = "";
export let sentCount = 0;

/** Results wait for the next message, which saves a system call for each test. */
export function send(message: Message): void {
  outbox += `${toJson(message)}\n`;
  sentCount++;
  if (message.type === "task-end") return;
  // Synchronous, so that it is out before a test can hang or crash the process.
  const bytes = encode(outbox);
  outbox = "";
  for (let sent = 0; sent < bytes.length;)
    sent += retryWhileBusy(() => writeSync(TO_HOST, bytes, sent));
}

/** A test may put anything in its meta. What JSON cannot carry must not cost the result. */
function toJson(message: Message): string {
  try {
    return stringify(message);
  } catch {
    return stringify(message, (key, value) => (key === "meta" ? undefined : value));
  }
}

/** Blocks the whole process until there is a job. Gives nothing if the host has gone. */
export function receive(): Job | undefined {
  let line = "";
  while (!line.endsWith("\n")) {
    const length = retryWhileBusy(() => readSync(TO_WORKER, chunk));
    if (length === 0) return undefined;
    line += chunk.toString("latin1", 0, length);
  }
  return decodeJob(line);
}

/** On some runtimes a pipe that is not ready says so, where others would block. */
function retryWhileBusy(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.2);
    }
  }
}
