import { AsyncLocalStorage } from "node:async_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { stopAllWorkers } from "../pool/worker-process.ts";
import { wallTime } from "../shared/clock.ts";
import { toError, UsageError } from "../shared/errors.ts";
import { lastDuties } from "../shared/leaving.ts";
import { relativeName } from "../shared/paths.ts";
import type { FileResult } from "../shared/results.ts";
import { toErrorInfo } from "../worker/error-info.ts";
import { parseStack } from "../worker/stack.ts";

/** What a global set-up or its teardown threw. */
export interface Failure {
  path: string;
  error: unknown;
}

export type TearDown = () => Promise<Failure[]>;

/** The path of a script, in its code and in all that the code starts. */
const currentScript = new AsyncLocalStorage<string>();
let latestCall: { path: string; reject(error: unknown): void };

/** Calls a script's code. It rejects at once if that code does something it must not. */
export function callUserCode<T>(path: string, code: () => T): Promise<Awaited<T>> {
  const call = new Promise<Awaited<T>>((resolve, reject) => {
    latestCall = { path, reject };
    Promise.resolve(currentScript.run(path, code)).then(resolve, reject);
  });
  // A rejection counts as unhandled only after a turn of the event loop.
  return call.finally(() => sleep(1));
}

/** Hands `note` what would have ended the process, until the result is called. */
function catchStrays(note: (error: unknown) => void): () => void {
  const { exit } = process;
  process.exit = (code) => {
    if (!currentScript.getStore()) return exit.call(process, code);
    const error = new Error(`process.exit(${code ?? ""}) was called`);
    note(error);
    throw error;
  };
  process.on("uncaughtException", note).on("unhandledRejection", note);
  return () => {
    process.off("uncaughtException", note).off("unhandledRejection", note);
    process.exit = exit;
  };
}

/** Guards the host until the result is called. `tearDown` runs once, on a signal too. */
export function supervise(scripts: unknown[], tearDown: TearDown): TearDown {
  if (scripts.length === 0) return tearDown;
  let stray: Failure | undefined;
  let ending: Promise<Failure[]> | undefined;
  const release = catchStrays((error) => {
    const path = currentScript.getStore() ?? latestCall.path;
    stray ??= { path, error };
    // A server that fails to start may never call back.
    if (path === latestCall.path) latestCall.reject(error);
  });

  async function end(): Promise<Failure[]> {
    const failures = await tearDown();
    release();
    lastDuties.delete(onSignal);
    const isKnown = failures.some(({ error }) => error === stray?.error);
    return stray && !isKnown ? [...failures, stray] : failures;
  }
  async function onSignal(): Promise<void> {
    await stopAllWorkers();
    const failures = await (ending ??= end());
    if (failures.length > 0) console.error(toUsageError(failures).message);
  }
  lastDuties.add(onSignal);
  return () => (ending ??= end());
}

export function toUsageError(failures: Failure[]): UsageError {
  const lines = failures.map(
    ({ path, error }) => `The global set-up ${path} failed: ${toError(error).message}`,
  );
  return new UsageError([...new Set(lines)].join("\n"));
}

/** Every reporter knows how to show a file that has failed. */
export function toFailedFile({ path, error }: Failure, root: string): FileResult {
  const name = relativeName(root, path);
  const errors = [toErrorInfo(error, parseStack)];
  return { path, name, tasks: [], errors, startTime: wallTime(), duration: 0 };
}
