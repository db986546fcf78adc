import nodeModule from "node:module";
import process from "node:process";
import { setImmediate } from "node:timers";
import { saveBytecode } from "./loader/node/bytecode.ts";
import { running } from "./loader/node/native.ts";
import { receive, send, sentCount } from "./worker/channel.ts";
import { beatIfDue, startHeartbeat } from "./worker/heartbeat.ts";
import type { Job } from "./worker/protocol.ts";
import { runFile } from "./worker/run-file.ts";

const exit = process.exit.bind(process);
/** Node would save the code that it has compiled at exit, but a worker is killed. */
const saveCompiledCode: (() => void) | undefined = Reflect.get(
  nodeModule,
  "flushCompileCache",
);

async function runJob(job: Job): Promise<void> {
  const { options } = job;
  const stopHeartbeat = startHeartbeat(options, send);
  running.onCompiled = beatIfDue;
  await runFile(job, send);
  stopHeartbeat();
  saveCompiledCode?.();
  saveBytecode();
  send({ type: "done", isReusable: !options.isolate, sentBefore: sentCount });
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
