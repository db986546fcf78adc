import type { Session } from "node:inspector/promises";
import { fileURLToPath } from "node:url";
import { compiledModules } from "../loader/compile.ts";
import { isPackageFile } from "../loader/resolve.ts";
import { getBuiltinModule } from "../shared/libraries.ts";
import type { CountedRange, ScriptCounts } from "../worker/protocol.ts";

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
export async function takeCounts(): Promise<ScriptCounts[]> {
  const { result } = await session!.post("Profiler.takePreciseCoverage");
  return result.flatMap(({ url, functions }) => {
    const path = url.startsWith("file:") ? fileURLToPath(url) : url;
    if (!compiledModules.has(path) || isPackageFile(path)) return [];
    const ranges = functions
      .flatMap((each) => each.ranges)
      .map(({ startOffset, endOffset, count }): CountedRange => [
        startOffset,
        endOffset,
        count,
      ]);
    return { path, ranges, output: compiledModules.get(path)!.output };
  });
}
