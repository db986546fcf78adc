import nodeModule from "node:module";
import process from "node:process";
import { setImmediate } from "node:timers";
import { prepareIsolation } from "./isolation/index.ts";
import type { Job } from "./protocol.ts";
import { receive, send, sentSoFar } from "./worker/channel.ts";
import { startPulse } from "./worker/pulse.ts";
import { runFile } from "./worker/run-file.ts";

const exit = process.exit.bind(process);
/** Node would save the code that it has compiled at exit, but a worker is killed. */
const saveCompiledCode: (() => void) | undefined = Reflect.get(
  nodeModule,
  "flushCompileCache",
);

let cleanUp: (() => Promise<boolean>) | undefined;

async function runJob({ path, options, bail }: Job): Promise<void> {
  if (options.isolate) cleanUp ??= prepareIsolation(options.pool === "reuse");
  let failedTests = 0;
  const shouldStop = (): boolean => bail > 0 && failedTests >= bail;
  const stopPulse = startPulse(
    Math.max(options.hookTimeout || Infinity, options.testTimeout || Infinity),
  );
  await runFile(path, { ...options, shouldStop }, (event) => {
    const result = event.type === "task-end" ? event.result : undefined;
    if (result?.type === "test" && result.status === "failed") failedTests++;
    send(event);
  });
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
}

serve().then(
  () => exit(0),
  (error: unknown) => {
    console.error(error);
    exit(1);
  },
);
