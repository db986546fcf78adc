import { AsyncLocalStorage } from "node:async_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { toError, UsageError } from "../shared/errors.ts";

/** Calls the user's code. It rejects at once if that code does something it must not. */
export type CallUserCode = <T>(code: () => T) => Promise<Awaited<T>>;

/** Set in that code and in all that it starts. Anyone else may still end the process. */
const isInside = new AsyncLocalStorage<true>();

/** While `work` lasts, what would end this process makes `work` fail instead. */
export async function superviseUserCode<T>(
  work: (enter: CallUserCode) => Promise<T>,
): Promise<T> {
  let stray: Error | undefined;
  let interrupt: ((error: Error) => void) | undefined;

  function note(thrown: unknown): void {
    const error = toError(thrown);
    stray ??= error;
    // A server that fails to start may never call back.
    interrupt?.(error);
  }
  const enter: CallUserCode = (code) =>
    new Promise((resolve, reject) => {
      interrupt = reject;
      Promise.resolve(isInside.run(true, code)).then(resolve, reject);
    });

  const { exit } = process;
  process.exit = (code) => {
    if (!isInside.getStore()) return exit.call(process, code);
    const error = new Error(`process.exit(${code ?? ""}) was called`);
    stray ??= error;
    throw error;
  };
  process.on("uncaughtException", note).on("unhandledRejection", note);
  try {
    // A rejection counts as unhandled only after a turn of the event loop.
    const result = await work(enter).finally(() => sleep(1));
    if (!stray) return result;
    throw new UsageError(`Nothing handled this in a global set-up: ${stray.stack}`);
  } finally {
    process.off("uncaughtException", note).off("unhandledRejection", note);
    process.exit = exit;
  }
}
