import nodeModule from "node:module";
import process from "node:process";
import { setImmediate } from "node:timers";
import { startCounting, takeCounts } from "./coverage/counters.ts";
import { prepareIsolation } from "./isolation/index.ts";
import type { Job } from "./protocol.ts";
import { receive, send, sentSoFar } from "./worker/channel.ts";
import { startPulse } from "./worker/pulse.ts";
import { createReport } from "./worker/run-collected.ts";
import { runFile } from "./worker/run-file.ts";
import { parseStack } from "./worker/stack.ts";

const exit = process.exit.bind(process);
/** Node would save the code that it has compiled at exit, but a worker is killed. */
const saveCompiledCode: (() => void) | undefined = Reflect.get(
  nodeModule,
  "flushCompileCache",
);

let cleanUp: (() => Promise<boolean>) | undefined;

let page: typeof import("./browser/run-page.ts") | undefined;

async function runPageJob(job: Job): Promise<void> {
  page ??= await import("./browser/run-page.ts");
  await page.runInPage(job, send).catch(createReport(send, parseStack, 0).error);
  send({ type: "done", isReusable: true, sentBefore: sentSoFar });
}

async function runJob(job: Job): Promise<void> {
  const { options, isCounted } = job;
  if (options.browser) return runPageJob(job);
  if (isCounted) await startCounting();
  if (options.isolate) cleanUp ??= prepareIsolation(options.pool === "reuse");
  const stopPulse = startPulse(options, send);
  await runFile(job, send);
  if (isCounted) send({ type: "coverage", scripts: await takeCounts() });
  const isReusable = !options.isolate || ((await cleanUp?.()) ?? false);
  stopPulse();
  saveCompiledCode?.();
  send({ type: "done", isReusable, sentBefore: sentSoFar });
}

async function serve(): Promise<void> {
  for (let job = receive(); job; job = receive()) {
    // A turn of the event loop, which has stood still while we waited.
    await new Promise((resolve) => setImmediate(resolve));
    await runJob(job);
  }
  await page?.closeBrowser();
}

serve().then(
  () => exit(0),
  (error: unknown) => {
    console.error(error);
    exit(1);
  },
);
