import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "../loader/cache.ts";
import { writeAtomically } from "../shared/disk.ts";
import type { FileResult } from "../shared/results.ts";

function recordOf(root: string): string {
  return join(cacheFolder(root), "durations.json");
}

function readDurations(root: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(readFileSync(recordOf(root), "utf8")));
  } catch {
    return {};
  }
}

/** By how long each took last time. A new file goes before them, the largest first. */
export function longestFirst(files: FileResult[], root: string): FileResult[] {
  const durations = readDurations(root);
  const weigh = ({ path }: FileResult): number => {
    const known = durations[path];
    return typeof known === "number"
      ? known
      : 1e9 + (statSync(path, { throwIfNoEntry: false })?.size ?? 0);
  };
  const weights = new Map(files.map((file) => [file, weigh(file)]));
  return files.toSorted((a, b) => weights.get(b)! - weights.get(a)!);
}

export function rememberDurations(files: FileResult[], root: string): void {
  const durations = readDurations(root);
  for (const { path, duration } of files)
    if (duration > 0) durations[path] = Math.round(duration);
  try {
    writeAtomically(recordOf(root), JSON.stringify(durations));
  } catch {
    // Only the next run's speed depends on it.
  }
}
