import { AsyncLocalStorage } from "node:async_hooks";
import { Console } from "node:console";
import process from "node:process";
import type { Writable } from "node:stream";
import type { ConsoleLog } from "../shared/results.ts";
import type { Task } from "../suite/tasks.ts";

interface Author {
  path: string[];
  /** Without it, text goes straight to the real stream. */
  onLog?(log: ConsoleLog): void;
}

const RUNNER: Author = { path: [] };
const author = new AsyncLocalStorage<Author>();
let fileAuthor = RUNNER;

const writers = { stdout: createWriter("stdout"), stderr: createWriter("stderr") };

export async function captureConsole(
  onLog: Author["onLog"],
  run: () => Promise<void>,
): Promise<void> {
  Object.assign(console, new Console({ ...writers, ignoreErrors: false }));
  Object.assign(process.stdout, writers.stdout);
  Object.assign(process.stderr, writers.stderr);
  fileAuthor = { path: [], onLog };
  await author.run(fileAuthor, run).finally(() => (fileAuthor = RUNNER));
}

/** What `run` starts, now or in a timer, writes in the task's name. */
export function logAsTask<T>({ path }: Task, run: () => T): T {
  return author.run({ ...fileAuthor, path }, run);
}

/** A reporter may use console.log too, and must not hear itself. */
export function logAsRunner(run: () => void): void {
  author.run(RUNNER, run);
}

function createWriter(stream: ConsoleLog["stream"]): Writable {
  const writeThrough = process[stream].write.bind(process[stream]);
  function write(chunk: string | Uint8Array, ...rest: any[]): boolean {
    const { path, onLog } = author.getStore() ?? fileAuthor;
    if (!onLog) return writeThrough(chunk, ...rest);
    onLog({ stream, text: Buffer.from(chunk).toString(), path });
    const done = rest.at(-1);
    if (typeof done === "function") queueMicrotask(done);
    return true;
  }
  // The report is still to come, so a test may not really close the stream.
  function end(chunk?: unknown): void {
    if (typeof chunk === "string" || chunk instanceof Uint8Array) write(chunk);
    queueMicrotask(() => process[stream].emit("finish"));
  }
  return { write, end, destroy() {} } as Writable;
}
