import { join } from "node:path";
import { now, wallTime } from "../clock.ts";
import type { Reporter } from "../reporters/reporter.ts";
import type { FileResult } from "../results.ts";
import { shuffled } from "../suite/shuffle.ts";
import type { FileEvent } from "../worker/run-file.ts";
import { Broadcast } from "./broadcast.ts";
import type { Config } from "./config.ts";
import { longestFirst, rememberDurations } from "./order.ts";
import { inPool, type RunJob } from "./pool.ts";

/** Resolves to whether the run passed. */
export async function runFiles(
  names: string[],
  config: Config,
  reporters: Reporter[],
): Promise<boolean> {
  const events = new Broadcast(reporters);
  const [startTime, runStart] = [wallTime(), now()];
  const files = names.map((name): FileResult => {
    return {
      path: join(config.root, name),
      name,
      tasks: [],
      errors: [],
      startTime,
      duration: 0,
    };
  });
  // A function cannot be sent to a worker, so we send what it returns.
  const { resolveSnapshotPath, reporterObjects: _, ...options } = config;
  let failedTests = 0;
  // Kept apart from the results, which reporters are able to change.
  let passed = true;
  let seed = config.shuffleFiles ? config.seed : undefined;

  function receive(event: FileEvent, file: FileResult): unknown {
    if (isFailure(event)) passed = false;
    if (event.type === "error") return file.errors.push(event.error);
    if (event.type === "shuffle") return (seed = config.seed);
    if (event.type === "snapshots") return (file.snapshots = event.summary);
    if (event.type === "console")
      return config.silent || events.send("onConsole", event.log, file);
    file.tasks.push(event.result);
    if (event.result.type === "suite") return;
    if (event.result.status === "failed") failedTests++;
    events.send("onTestEnd", event.result, file);
  }

  async function runFile(file: FileResult, run: RunJob): Promise<void> {
    if (config.bail > 0 && failedTests >= config.bail) return;
    const start = now();
    file.startTime = wallTime();
    events.send("onFileStart", file);
    // With a lane for each file, no worker needs to get ready for a second.
    const isAlone = files.length <= config.maxWorkers;
    const job = {
      path: file.path,
      options: {
        ...options,
        pool: isAlone ? "forks" : options.pool,
        snapshotPath: resolveSnapshotPath?.(file.path, ".snap"),
      },
      bail: config.bail && config.bail - failedTests,
    };
    await run(job, (event) => receive(event, file));
    file.duration = now() - start;
    file.tasks.sort((a, b) => a.rank! - b.rank!);
    events.send("onFileEnd", file);
  }

  events.send("onRunStart", names);
  const order = config.shuffleFiles
    ? shuffled(files, config.seed, "files")
    : longestFirst(files, config.root);
  await inPool(order, config.maxWorkers, runFile);
  rememberDurations(files, config.root);
  await events.drain();
  events.send("onRunEnd", { files, passed, seed, startTime, duration: now() - runStart });
  await events.finish();
  return passed;
}

function isFailure(event: FileEvent): boolean {
  if (event.type === "task-end") return event.result.status === "failed";
  return event.type === "error";
}
