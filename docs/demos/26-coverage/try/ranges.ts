import { Session } from "node:inspector/promises";
import { runInThisContext } from "node:vm";

const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });

const code = `function sign(n) { if (n < 0) { return "minus"; } return "plus"; }`;
runInThisContext(`${code}; sign(1); sign(2); sign(-1);`, { filename: "/sign.js" });

const { result } = await session.post("Profiler.takePreciseCoverage");
const { ranges } = result.find(({ url }) => url.endsWith("/sign.js"))!.functions.at(-1)!;
for (const { startOffset, endOffset, count } of ranges)
  console.log(`${count} × ${code.slice(startOffset, endOffset)}`);
