import type { Config } from "../config/options/index.ts";
import type { Spec } from "../config/test-files.ts";
import { Broadcast } from "../reporters/broadcast.ts";
import { now, wallTime } from "../shared/clock.ts";
import type { Reporter } from "../shared/reporter.ts";
import type { FileResult, RunResult } from "../shared/results.ts";
import type { FileEvent } from "../worker/protocol.ts";
import { runFile } from "../worker/run-file.ts";

export async function runFiles(
  specs: Spec[],
  config: Config,
  reporters: Reporter[],
): Promise<RunResult> {
  const events = new Broadcast(reporters);
  const [startTime, runStart] = [wallTime(), now()];
  const files = specs.map(({ path, name }): FileResult => {
    return { path, name, tasks: [], errors: [], startTime, duration: 0 };
  });
  let failedTests = 0;
  // Kept apart from the results, which reporters are able to change.
  let passed = true;

  function receive(event: FileEvent, file: FileResult): unknown {
    if (isFailure(event)) passed = false;
    if (event.type === "error") return file.errors.push(event.error);
    if (event.type === "console") return events.send("onConsole", event.log, file);
    file.tasks.push(event.result);
    if (event.result.type === "suite") return;
    if (event.result.status === "failed") failedTests++;
    events.send("onTestEnd", event.result, file);
  }

  async function runOne(file: FileResult): Promise<void> {
    if (config.bail > 0 && failedTests >= config.bail) return;
    const start = now();
    file.startTime = wallTime();
    events.send("onFileStart", file);
    const bail = config.bail && config.bail - failedTests;
    const job = { path: file.path, options: config, bail };
    await runFile(job, (event) => receive(event, file));
    file.duration = now() - start;
    events.send("onFileEnd", file);
  }

  const names = specs.map(({ name }) => name);
  events.send("onRunStart", names);
  for (const file of files) await runOne(file);
  await events.drain();
  const run = { files, passed, startTime, duration: now() - runStart };
  events.send("onRunEnd", { ...run });
  await events.finish();
  return run;
}

function isFailure(event: FileEvent): boolean {
  if (event.type === "task-end") return event.result.status === "failed";
  return event.type === "error";
}
