import { type ChildProcess, spawn } from "node:child_process";
import type { Readable, Writable } from "node:stream";
import { defer } from "../shared/defer.ts";
import { RUNNER_EXTENSION, RUNNER_FOLDER } from "../shared/paths.ts";
import { copyVariables } from "../shared/variables.ts";
import {
  encodeJob,
  type FileEvent,
  type Job,
  type Message,
  SMALL_HEAP,
  TO_HOST,
  TO_WORKER,
} from "../worker/protocol.ts";
import { HAS_GROUPS, killTree } from "./kill-tree.ts";
import { startWatchdog } from "./watchdog.ts";

const WORKER_ENTRY = `${RUNNER_FOLDER}worker${RUNNER_EXTENSION}`;
const HUNG =
  "timed out in code that never yields, such as an endless loop, and was stopped";

const alive = new Set<WorkerProcess>();

process.on("exit", () => {
  for (const worker of alive) worker.kill({ isExiting: true });
});

export async function stopAllWorkers(): Promise<void> {
  await Promise.all([...alive].map((worker) => worker.stop()));
}

/** The host's flags for the runtime, but for those that would make it run something else. */
const RUNTIME_FLAGS = process.execArgv.filter(
  (flag, index, all) =>
    !/^(-e|-p|--eval|--print|--input-type|--test|--watch|--inspect)\b/.test(flag) &&
    !/^(-e|-p|--eval|--print|--input-type|--inspect-port)$/.test(all[index - 1] ?? ""),
);
// Without it, Node would not ask us about an import() inside `eval`.
if (!process.versions.bun) RUNTIME_FLAGS.push("--experimental-vm-modules");
// First, so that a flag of the user's wins.
if (!process.versions.bun) RUNTIME_FLAGS.unshift(SMALL_HEAP);

export type JobResult =
  | { isReusable: boolean; cause?: string }
  /** `test` is the last one that the worker began. */
  | { crash: string; test: string[] | undefined };

/** The host's handle on one worker. */
export class WorkerProcess {
  readonly #child: ChildProcess;
  /** Resolves, to how it ended, once the process is gone and all that it said is read. */
  readonly #gone: Promise<string>;
  #onMessage: (message: Message) => void = () => {};
  #received = 0;

  constructor(slot: number, flags: string[] = []) {
    // Tests use the number to pick a port or a database that no neighbour is using.
    const ids = { VITEST_POOL_ID: `${slot}`, VITEST_WORKER_ID: `${slot}` };
    // Its own process group, so that killing it also kills what its tests have started.
    this.#child = spawn(process.execPath, [...RUNTIME_FLAGS, ...flags, WORKER_ENTRY], {
      stdio: ["ignore", "pipe", "pipe", "pipe", "pipe"],
      detached: HAS_GROUPS,
      env: { ...copyVariables(), ...ids },
    });
    alive.add(this);
    this.#gone = this.#watchExit();
    // A write to a worker that has died fails. Its exit tells us all we need.
    this.#child.stdio[TO_WORKER]!.on("error", () => {});
    onEachLine(this.#child.stdio[TO_HOST] as Readable, (line) => this.#receive(line));
    // Native code and child processes write to the real streams.
    for (const stream of ["stdout", "stderr"] as const) {
      this.#child[stream]!.setEncoding("utf8").on("data", (text: string) => {
        this.#onMessage({ type: "console", log: { stream, text, path: [] } });
      });
    }
  }

  #receive(line: string): void {
    try {
      const message: Message = JSON.parse(line);
      if (!message.type) return;
      this.#onMessage(message);
      this.#received++;
    } catch {
      // Cut short, or garbled. The count will show it.
    }
  }

  #watchExit(): Promise<string> {
    return new Promise((resolve) => {
      this.#child.on("error", (error) => resolve(`could not start: ${error.message}`));
      this.#child.on("exit", (code, signal) => {
        this.kill();
        const how = signal ? `was killed by ${signal}` : `exited with code ${code}`;
        this.#child.on("close", () => resolve(how));
        // A process that has left the group may keep the pipes open.
        setTimeout(resolve, 500, how).unref();
      });
    });
  }

  async run(job: Job, onEvent: (event: FileEvent) => void): Promise<JobResult> {
    const done = defer<JobResult>();
    let test: string[] | undefined;
    let isHung = false;
    const watchdog = startWatchdog(() => {
      isHung = true;
      this.kill();
    });

    this.#onMessage = (message) => {
      if (message.type === "done") return done.resolve(this.#resultOf(message));
      if (message.type === "task-end") test = undefined;
      if (message.type !== "heartbeat") return onEvent(message);
      test = message.test;
      watchdog.allow(message.timeout);
    };
    this.#send(job);

    void this.#gone.then((how) => {
      done.resolve({ crash: `The worker ${isHung ? HUNG : how}`, test });
    });
    return done.promise.finally(() => watchdog.stop());
  }

  #send(job: Job): void {
    (this.#child.stdio[TO_WORKER] as Writable).write(encodeJob(job));
  }

  /** "Done" is not taken on trust, since a message that got lost may have been a failure. */
  #resultOf(done: Extract<Message, { type: "done" }>): JobResult {
    if (done.sentBefore === this.#received) return done;
    const crash = "Some results were lost, perhaps to a test that replaced a built-in";
    return { crash, test: undefined };
  }

  get isAlive(): boolean {
    return alive.has(this);
  }

  kill({ isExiting = false } = {}): void {
    if (!alive.delete(this) || !this.#child.pid) return;
    killTree(this.#child, isExiting);
  }

  async stop(): Promise<void> {
    this.kill();
    await this.#gone;
  }
}

/** Not readline, which also ends a line at U+2028. JSON leaves that character as it is. */
function onEachLine(stream: Readable, listener: (line: string) => void): void {
  let unfinished = "";
  stream.setEncoding("utf8").on("data", (text: string) => {
    const lines = text.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    for (const line of lines) listener(line);
  });
}
