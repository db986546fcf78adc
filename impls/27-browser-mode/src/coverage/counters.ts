import type { Session } from "node:inspector/promises";
import { fileURLToPath } from "node:url";
import { getBuiltinModule } from "../libraries.ts";
import { compiledModules } from "../loader/compile.ts";
import { isPackageFile } from "../loader/resolve.ts";

/** The code between two offsets ran this often, except where a range inside says otherwise. */
export type Range = [start: number, end: number, count: number];

export interface Script {
  path: string;
  ranges: Range[];
}

let session: Session | undefined;

/** Only code that is compiled after this gets a counter for each block. */
export async function startCounting(): Promise<void> {
  if (session) return;
  session = new (getBuiltinModule("node:inspector/promises").Session)();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", {
    callCount: true,
    detailed: true,
  });
}

/** Reads the counters, which sets them back to zero. */
export async function takeCounts(): Promise<Script[]> {
  const { result } = await session!.post("Profiler.takePreciseCoverage");
  return result.flatMap(({ url, functions }) => {
    const path = url.startsWith("file:") ? fileURLToPath(url) : url;
    if (!compiledModules.has(path) || isPackageFile(path)) return [];
    const ranges = functions
      .flatMap((each) => each.ranges)
      .map(({ startOffset, endOffset, count }): Range => [startOffset, endOffset, count]);
    return { path, ranges };
  });
}

/** For each offset, in rising order, the count of the innermost range around it. */
export function countsAt(offsets: number[], ranges: Range[]): number[] {
  const sorted = ranges.toSorted((a, b) => a[0] - b[0] || b[1] - a[1]);
  const open: Range[] = [];
  let next = 0;
  return offsets.map((offset) => {
    while (sorted[next] && sorted[next]![0] <= offset) open.push(sorted[next++]!);
    while (open.length > 0 && open.at(-1)![1] <= offset) open.pop();
    return open.at(-1)?.[2] ?? 0;
  });
}
