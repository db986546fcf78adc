import process from "node:process";
import { now } from "./clock.ts";

/** Taken now, since a global set-up is given a stand-in. */
const exit = process.exit.bind(process);
/** npm passes on the Ctrl-C that we have already had from the terminal. Milliseconds. */
const ECHO_TIME = process.env.npm_execpath ? 100 : 0;

/** What has to happen before a signal ends the process. */
export const lastDuties = new Set<() => Promise<void>>();
let askedAt: number | undefined;

/** The first call exits once the duties are done, and a second one at once. */
export async function leave(code: number): Promise<void> {
  if (askedAt !== undefined && now() - askedAt < ECHO_TIME) return;
  if (askedAt === undefined && lastDuties.size > 0) {
    askedAt = now();
    console.error("\nRunning the global teardown. Press Ctrl-C again to leave at once.");
    await Promise.allSettled([...lastDuties].map((duty) => duty()));
  }
  exit(code);
}

/** Never resolves once we are leaving, so that the run goes no further. */
export async function haltIfLeaving(): Promise<void> {
  if (askedAt !== undefined) await new Promise(() => {});
}
