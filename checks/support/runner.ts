import { join } from "node:path";
import { record } from "./journal.ts";

if (!process.env.RUNLET_FOLDER)
  throw new Error("Run the checks with: pnpm course check NN");

/** The runner under check: a stage, or the reader's own. */
export const folder: string = process.env.RUNLET_FOLDER;

export let loadError: unknown;

let skipped = 0;

/** Moves on the clock that the runner took at start-up, so that no check has to wait. */
export function skipTime(milliseconds: number): void {
  skipped += milliseconds;
}

/** The runner's own timers of a minute or more, until it clears them. */
export const longTimers = new Set<unknown>();

// These stand in only while the runner loads, which is when it takes its own copies.
const real = { setTimeout, clearTimeout };
const realNow = performance.now;
Object.assign(globalThis, {
  setTimeout(callback: () => void, delay = 0, ...args: []) {
    const timer = real.setTimeout.call(globalThis, callback, delay, ...args);
    if (delay >= 60_000) longTimers.add(timer);
    return timer;
  },
  clearTimeout(timer: number) {
    longTimers.delete(timer);
    real.clearTimeout.call(globalThis, timer);
  },
});
performance.now = () => realNow.call(performance) + skipped;

record({ event: "start", name: "src/index.ts can be imported" });
export const runlet: any = await import(join(folder, "src", "index.ts")).catch(
  (error) => {
    loadError = error;
    return {};
  },
);
performance.now = realNow;
Object.assign(globalThis, real);
