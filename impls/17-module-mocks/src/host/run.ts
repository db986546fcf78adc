import { join } from "node:path";
import { now, wallTime } from "../clock.ts";
import type { Reporter } from "../reporters/reporter.ts";
import type { FileResult } from "../results.ts";
import { shuffled } from "../suite/shuffle.ts";
import { type FileEvent, runFile } from "../worker/run-file.ts";
import { Broadcast } from "./broadcast.ts";
import type { Config } from "./config.ts";

/** Resolves to whether the run passed. */
export async function runFiles(
  names: string[],
  config: Config,
  reporters: Reporter[],
): Promise<boolean> {
  const events = new Broadcast(reporters);
  const [startTime, runStart] = [wallTime(), now()];
  const files: FileResult[] = [];
  let failedTests = 0;
  // Kept apart from the results, which reporters are able to change.
  let passed = true;
  let seed = config.shuffleFiles ? config.seed : undefined;
  const shouldStop = (): boolean => config.bail > 0 && failedTests >= config.bail;

  function receive(event: FileEvent, file: FileResult): unknown {
    if (isFailure(event)) passed = false;
    if (event.type === "error") return file.errors.push(event.error);
    if (event.type === "shuffle") return (seed = config.seed);
    if (event.type === "snapshots") return (file.snapshots = event.summary);
    if (event.type === "console") return events.send("onConsole", event.log, file);
    file.tasks.push(event.result);
    if (event.result.type === "suite") return;
    if (event.result.status === "failed") failedTests++;
    events.send("onTestEnd", event.result, file);
  }

  events.send("onRunStart", names);
  for (const name of config.shuffleFiles
    ? shuffled(names, config.seed, "files")
    : names) {
    const path = join(config.root, name);
    const file: FileResult = {
      path,
      name,
      tasks: [],
      errors: [],
      startTime: wallTime(),
      duration: 0,
    };
    files.push(file);
    if (shouldStop()) continue;

    const start = now();
    events.send("onFileStart", file);
    await runFile(path, { ...config, shouldStop }, (event) => receive(event, file));
    file.duration = now() - start;
    file.tasks.sort((a, b) => a.rank! - b.rank!);
    events.send("onFileEnd", file);
  }
  await events.drain();
  events.send("onRunEnd", { files, passed, seed, startTime, duration: now() - runStart });
  await events.finish();
  return passed;
}

function isFailure(event: FileEvent): boolean {
  if (event.type === "task-end") return event.result.status === "failed";
  return event.type === "error";
}
