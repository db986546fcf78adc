import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT } from "./project.js";

/** Holds the id of the process that is installing. */
export const LOCK = join(ROOT, ".installing");

/** Two terminals may start on a fresh clone at once, and one install would wreck the other. */
export async function alone(action) {
  for (let hasSaid = false; !takeLock(); hasSaid = true) {
    if (!hasSaid)
      console.error(`Waiting for another install. If there is none, delete ${LOCK}`);
    await sleep(200);
  }
  try {
    await action();
  } finally {
    rmSync(LOCK, { force: true });
  }
}

function takeLock() {
  if (isAbandoned()) rmSync(LOCK, { force: true });
  try {
    writeFileSync(LOCK, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (error.code === "EEXIST") return false;
    throw error;
  }
}

function isAbandoned() {
  try {
    const owner = Number(readFileSync(LOCK, "utf8"));
    // For a moment, a new lock is empty.
    if (!owner) return Date.now() - statSync(LOCK).mtimeMs > 5000;
    process.kill(owner, 0);
    return owner === process.pid;
  } catch (error) {
    return error.code === "ESRCH";
  }
}
