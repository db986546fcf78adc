import { Session } from "node:inspector/promises";
import { runInThisContext } from "node:vm";

export async function showCounts(source: string, compiled = source): Promise<void> {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", {
    callCount: true,
    detailed: true,
  });
  runInThisContext(compiled, { filename: "/sign.js" });
  const { result } = await session.post("Profiler.takePreciseCoverage");
  const { functions } = result.find(({ url }) => url.endsWith("/sign.js"))!;
  const ranges = functions.flatMap((each) => each.ranges);

  for (const { 0: line, index } of source.matchAll(/.+/g)) {
    const offset = index + line.search(/\S/);
    const inner = ranges.findLast(
      (it) => it.startOffset <= offset && offset < it.endOffset,
    );
    console.log(`${inner?.count ?? "?"} × ${line}`);
  }
}
