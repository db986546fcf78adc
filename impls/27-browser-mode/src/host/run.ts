import { now, wallTime } from "../clock.ts";
import { withCoverage } from "../coverage/report.ts";
import { Tally } from "../coverage/tally.ts";
import type { Reporter } from "../reporters/reporter.ts";
import type { FileResult, RunResult, ShardInfo } from "../results.ts";
import { shuffled } from "../suite/shuffle.ts";
import type { FileEvent } from "../worker/run-file.ts";
import { Broadcast } from "./broadcast.ts";
import type { Config } from "./config.ts";
import type { Spec } from "./discover.ts";
import { longestFirst, rememberDurations } from "./order.ts";
import type { Pool, RunJob } from "./pool.ts";

export async function runFiles(
  specs: Spec[],
  config: Config,
  reporters: Reporter[],
  shard: ShardInfo,
  pool: Pool,
): Promise<RunResult> {
  const events = new Broadcast(reporters);
  const [startTime, runStart] = [wallTime(), now()];
  const files = specs.map(({ project, path, name }): FileResult => {
    return {
      project: project.name,
      path,
      name,
      tasks: [],
      errors: [],
      startTime,
      duration: 0,
    };
  });
  const projects = new Map(files.map((file, index) => [file, specs[index]!.project]));
  const tally = config.coverage && new Tally(config, [...new Set(projects.values())]);
  let failedTests = 0;
  // Kept apart from the results, which reporters are able to change.
  let passed = true;
  let seed = config.shuffleFiles ? config.seed : undefined;

  function receive(event: FileEvent, file: FileResult): unknown {
    if (isFailure(event)) passed = false;
    if (event.type === "error") return file.errors.push(event.error);
    if (event.type === "coverage") return tally!.add(projects.get(file)!, event.scripts);
    if (event.type === "shuffle") return (seed = config.seed);
    if (event.type === "snapshots") return (file.snapshots = event.summary);
    if (event.type === "console")
      return (
        config.silent ||
        projects.get(file)!.silent ||
        events.send("onConsole", event.log, file)
      );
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
    // Only data can be sent to a worker. For a function, we send what it returns.
    const {
      resolveSnapshotPath,
      projects: _,
      reporterObjects: __,
      ...options
    } = projects.get(file)!;
    // With a lane for each file, no worker needs to get ready for a second.
    const isAlone = files.length <= size && options.revision === undefined;
    const job = {
      path: file.path,
      options: {
        ...options,
        pool: isAlone ? "forks" : options.pool,
        seed: config.seed,
        snapshotPath: resolveSnapshotPath?.(file.path, ".snap"),
      },
      bail: config.bail && config.bail - failedTests,
      isCounted: Boolean(tally),
    };
    await run(job, (event) => receive(event, file));
    file.duration = now() - start;
    file.tasks.sort((a, b) => a.rank! - b.rank!);
    events.send("onFileEnd", file);
  }

  events.send(
    "onRunStart",
    specs.map(({ name }) => name),
  );
  const order = config.shuffleFiles
    ? shuffled(files, config.seed, "files")
    : longestFirst(files, config.root);
  // A project that limits its workers has a reason, such as one database for all its files.
  const limits = [...new Set(projects.values())].filter(({ isLimited }) => isLimited);
  const size = Math.min(...[config, ...limits].map(({ maxWorkers }) => maxWorkers));
  if (!(config.list && config.filesOnly)) await pool.each(order, size, runFile);
  if (!config.list) rememberDurations(files, config.root);
  await events.drain();
  const tested = { shard, files, passed, seed, startTime, duration: now() - runStart };
  const run = tally ? withCoverage(tested, [tally.finish()], config) : tested;
  events.send("onRunEnd", { ...run });
  await events.finish();
  return run;
}

function isFailure(event: FileEvent): boolean {
  if (event.type === "task-end") return event.result.status === "failed";
  return event.type === "error";
}
