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

const realNow = performance.now;
performance.now = () => realNow.call(performance) + skipped;

record({ event: "start", name: "src/index.ts can be imported" });
export const runlet: any = await import(join(folder, "src", "index.ts")).catch(
  (error) => {
    loadError = error;
    return {};
  },
);
performance.now = realNow;
