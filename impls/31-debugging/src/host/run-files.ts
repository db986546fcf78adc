import type { Config } from "../config/options/index.ts";
import type { Spec } from "../config/test-files.ts";
import { CoverageCollector } from "../coverage/collector.ts";
import { withCoverage } from "../coverage/totals.ts";
import { pipelineOf } from "../plugins/pipeline.ts";
import { longestFirst, rememberDurations } from "../pool/order.ts";
import type { Pool, RunJob } from "../pool/pool.ts";
import { Broadcast } from "../reporters/broadcast.ts";
import { now, wallTime } from "../shared/clock.ts";
import { relativeName } from "../shared/paths.ts";
import type { Reporter } from "../shared/reporter.ts";
import type { FileResult, RunResult, ShardInfo } from "../shared/results.ts";
import { shuffled } from "../shared/shuffle.ts";
import type { FileEvent } from "../worker/protocol.ts";
import { createJob, sharedWorldOf } from "./job.ts";
import { type TearDown, toFailedFile } from "./supervise.ts";

export async function runFiles(
  specs: Spec[],
  config: Config,
  reporters: Reporter[],
  pool: Pool,
  shard: ShardInfo,
  tearDown?: TearDown,
): Promise<RunResult> {
  const events = new Broadcast(reporters);
  const [startTime, runStart] = [wallTime(), now()];
  const files = specs.map(({ project, path, name, isTypeTest }): FileResult => {
    return {
      project: project.name,
      ...(isTypeTest && { typecheck: "tests" }),
      path,
      name,
      tasks: [],
      errors: [],
      startTime,
      duration: 0,
    };
  });
  const specOf = new Map(files.map((file, index) => [file, specs[index]!]));
  const runnable = files.filter(({ typecheck }) => !typecheck);
  const projects = [...new Set(specs.map(({ project }) => project))];
  const size = poolSize(config, projects);
  const coverage = config.coverage && new CoverageCollector(config, projects);
  let failedTests = 0;
  const bailing = new AbortController();
  // Kept apart from the results, which reporters are able to change.
  let passed = true;
  let seed = config.shuffleFiles ? config.seed : undefined;

  function receive(event: FileEvent, file: FileResult): unknown {
    const { project } = specOf.get(file)!;
    if (isFailure(event)) passed = false;
    if (event.type === "error") return file.errors.push(event.error);
    if (event.type === "coverage") return coverage!.add(project, event.scripts);
    if (event.type === "replaced") return (file.costWorker = event.cause);
    if (event.type === "shuffle") return (seed = config.seed);
    if (event.type === "snapshots") return (file.snapshots = event.summary);
    if (event.type === "write") return (file.written ??= []).push(event.path);
    if (event.type === "console")
      return config.silent || project.silent || events.send("onConsole", event.log, file);
    file.tasks.push(event.result);
    if (event.result.type === "suite") return;
    if (event.result.status === "failed") failedTests++;
    if (config.bail > 0 && failedTests >= config.bail) bailing.abort();
    events.send("onTestEnd", event.result, file);
  }

  async function runOne(file: FileResult, run: RunJob): Promise<void> {
    if (bailing.signal.aborted) return;
    const start = now();
    file.startTime = wallTime();
    events.send("onFileStart", file);
    // With a slot for each file, no worker needs to get ready for a second.
    const isAlone = runnable.length <= size;
    const job = createJob(specOf.get(file)!, config, { failedTests, isAlone });
    const pipeline = pipelineOf(specOf.get(file)!.project);
    pipeline.startEarly();
    await run(
      job,
      (event) => receive(event, file),
      (question) => pipeline.answer(question),
    );
    file.duration = now() - start;
    file.tasks.sort((a, b) => a.rank! - b.rank!);
    events.send("onFileEnd", file);
  }

  /** One project at a time, since a compiler takes much memory. */
  async function runTypeTests(): Promise<void> {
    for (const project of projects) {
      const own = files.filter(
        (file) => file.typecheck && specOf.get(file)?.project === project,
      );
      if (own.length === 0 || bailing.signal.aborted) continue;
      const { checkTypes } = await import("../typecheck/index.ts");
      const paths = own.map(({ path }) => path);
      const { eventsOf, sourceErrors } = await checkTypes(project, paths, bailing.signal);
      for (const file of own)
        await runOne(file, async (_, onEvent) => eventsOf(file.path).forEach(onEvent));
      for (const [path, errors] of sourceErrors) {
        const name = relativeName(config.root, path);
        files.push({ ...own[0]!, typecheck: "source", path, name, tasks: [], errors });
        passed = false;
      }
    }
  }

  const names = specs.map(({ name }) => name);
  events.send("onRunStart", names, files);
  const order = config.shuffleFiles
    ? shuffled(runnable, config.seed, "files")
    : longestFirst(runnable, config.root);
  // Files that can share a worker go together, or it would be replaced at every change.
  const worlds = new Map(files.map((file) => [file, sharedWorldOf(specOf.get(file)!)]));
  order.sort((a, b) => worlds.get(a)!.localeCompare(worlds.get(b)!));
  if (!(config.list && config.filesOnly))
    await Promise.all([pool.each(order, size, runOne), runTypeTests()]);
  if (!config.list) rememberDurations(runnable, config.root);
  await events.drain();
  const tested = { shard, files, passed, seed, startTime, duration: now() - runStart };
  const run = coverage ? withCoverage(tested, [await coverage.finish()], config) : tested;
  if ([config, ...projects].some(({ globalSetup }) => globalSetup.length > 0))
    events.send("onTeardown", { ...run });
  // Before the last word, so that no report claims a success.
  for (const failure of (await tearDown?.()) ?? []) {
    run.files.push(toFailedFile(failure, config.root));
    run.passed = false;
  }
  events.send("onRunEnd", { ...run });
  await events.finish();
  return run;
}

/** A project that limits its workers has a reason, such as one database for all its files. */
function poolSize(config: Config, projects: Config[]): number {
  const limited = projects.filter(({ isLimited }) => isLimited);
  return Math.min(...[config, ...limited].map(({ maxWorkers }) => maxWorkers));
}

function isFailure(event: FileEvent): boolean {
  if (event.type === "task-end") return event.result.status === "failed";
  return event.type === "error";
}
