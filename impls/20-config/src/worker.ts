import nodeModule from "node:module";
import process from "node:process";
import { setImmediate } from "node:timers";
import * as config from "./config.ts";
import { dirt } from "./isolation/dirt.ts";
import { prepareIsolation } from "./isolation/index.ts";
import { saveBytecode } from "./loader/node/bytecode.ts";
import { running } from "./loader/node/native.ts";
import { receive, send, sentCount } from "./worker/channel.ts";
import { beatIfDue, startHeartbeat } from "./worker/heartbeat.ts";
import { provideModule } from "./worker/load.ts";
import { type Job, SMALL_HEAP } from "./worker/protocol.ts";
import { runFile } from "./worker/run-file.ts";

const exit = process.exit.bind(process);
/** Node would save the code that it has compiled at exit, but a worker is killed. */
const saveCompiledCode: (() => void) | undefined = Reflect.get(
  nodeModule,
  "flushCompileCache",
);

provideModule("config", config);

// A test may hand these flags to a thread, which would refuse this one.
if (process.execArgv[0] === SMALL_HEAP) process.execArgv.shift();

let cleanUp: (() => Promise<boolean>) | undefined;

async function runJob(job: Job): Promise<void> {
  const { options } = job;
  if (options.isolate) cleanUp ??= prepareIsolation(options.pool === "reuse");
  const stopHeartbeat = startHeartbeat(options, send);
  running.onCompiled = beatIfDue;
  await runFile(job, send);
  const isReusable = !options.isolate || ((await cleanUp?.()) ?? false);
  stopHeartbeat();
  saveCompiledCode?.();
  saveBytecode();
  const cause = options.pool === "reuse" ? dirt : undefined;
  send({ type: "done", isReusable, cause, sentBefore: sentCount });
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
