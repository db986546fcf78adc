import process from "node:process";
import { setImmediate } from "node:timers";
import { setTimeout } from "../shared/clock.ts";

type Report = (thrown: unknown, how: string) => void;

function listenFor(
  event: "uncaughtException" | "unhandledRejection",
  how: string,
  report: Report,
): void {
  // Anew for each file, since the one before may have added or removed listeners.
  process.removeAllListeners(event).on(event, (thrown: unknown) => {
    // A test that listens as well means to deal with it.
    if (process.listenerCount(event) === 1) report(thrown, how);
  });
}

function refuseExit(code?: unknown): never {
  throw new Error(`process.exit(${code ?? ""}) was called while tests were running`);
}

/** Runs a file's work, and catches what no try block can. */
export async function catchUncaught(
  report: Report,
  work: () => Promise<void>,
): Promise<void> {
  listenFor("uncaughtException", "Uncaught exception", report);
  listenFor("unhandledRejection", "Unhandled rejection", report);
  process.exit = refuseExit;

  await unlessStuck(work());
  // A rejection counts as unhandled only after a whole turn of the event loop.
  await new Promise((resolve) => setTimeout(() => setImmediate(resolve), 1));
}

/** With nothing left to wait for, the process would end quietly, as if all were well. */
function unlessStuck(work: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const onIdle = (): void =>
      reject(new Error("The file is waiting for a promise that nothing can settle"));
    process.once("beforeExit", onIdle);
    work.then(resolve, reject).finally(() => process.off("beforeExit", onIdle));
  });
}
