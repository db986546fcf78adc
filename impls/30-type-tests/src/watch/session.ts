import { resolve } from "node:path";
import type { Config } from "../config/options/index.ts";
import type { Spec } from "../config/test-files.ts";
import { loadWorkspace, type Workspace } from "../config/workspace.ts";
import { prepareGraph, selectAffected, snapFileOf } from "../graph/affected.ts";
import { discover } from "../host/discover.ts";
import { closeReporters, createReporters } from "../host/reporters.ts";
import { runFiles } from "../host/run-files.ts";
import type { RunRequest } from "../host/run.ts";
import { takeShard } from "../host/shard.ts";
import { pipelineOf } from "../plugins/pipeline.ts";
import { Pool } from "../pool/pool.ts";
import { type FileResult, statusOf } from "../shared/results.ts";
import type { EchoFilter } from "./echoes.ts";
import type { FolderWatcher } from "./folder-watcher.ts";
import type { KeyPress } from "./queue.ts";

/** The errors in a project's source files count as one file, which its type tests renew. */
function idOf({ project, path, typecheck }: Partial<FileResult>): string {
  return `${project}:${typecheck}:${typecheck === "source" ? "" : path}`;
}

function idsOf({ project: { name: project }, path, isTypeTest }: Spec): string[] {
  const kinds = isTypeTest ? (["tests", "source"] as const) : [undefined];
  return kinds.map((typecheck) => idOf({ project, path, typecheck }));
}

/** Counted across sessions, since a new config does not make a run the first. */
let runCount = 0;

/** The runs under one config: their workers, their filters and what is still failing. */
export class WatchSession {
  readonly pool = new Pool();
  readonly #failing = new Set<string>();
  readonly #workspace: Workspace;
  readonly #request: RunRequest;
  readonly #echoes: EchoFilter;
  #filters: string[];
  /** Set by a key, and then it wins over -t. */
  #names: { testNamePattern: RegExp | undefined } | undefined;
  #known = new Set<string>();
  #last = new Set<string>();
  /** How many files the filters match. The first run is taken to be all of them. */
  #total = 0;
  #isCoverageLow = false;

  constructor(workspace: Workspace, request: RunRequest, echoes: EchoFilter) {
    this.#workspace = { ...workspace, isWatched: true };
    this.#request = request;
    this.#echoes = echoes;
    this.#filters = request.filters;
  }

  /** A sentence for each thing that keeps the session from passing. */
  get problems(): string[] {
    const { size } = this.#failing;
    return [
      ...(size > 0 ? [`${size} file(s) failing.`] : []),
      ...(this.#isCoverageLow ? ["Coverage is below a threshold."] : []),
    ];
  }

  /** Searches again each time, since test files come and go. */
  async #findSpecs(): Promise<Spec[]> {
    const workspace = {
      ...this.#workspace,
      config: { ...this.#workspace.config, passWithNoTests: true },
    };
    const specs = await discover(workspace, []);
    this.#known = new Set(specs.map(({ path }) => path));
    const all = new Set(specs.flatMap(idsOf));
    for (const id of this.#failing) if (!all.has(id)) this.#failing.delete(id);
    const matching = await discover(workspace, this.#filters);
    this.#total = matching.length;
    return matching;
  }

  /** A new test file may be the first in its folder, which then becomes a project. */
  async hasNewProject(changes: string[]): Promise<boolean> {
    const { config, projects } = this.#workspace;
    const isNewTest = (path: string): boolean =>
      /\.(test|spec)(-d)?\.\w+$/.test(path) && !this.#known.has(path);
    if (!config.projects || !changes.some(isNewTest)) return false;
    const now = await loadWorkspace(this.#request);
    return now.projects.some(({ name }) => !projects.some((old) => old.name === name));
  }

  /** A test may import a file that git ignores, or one from outside the root. */
  async affectedBy(changes: string[], watcher: FolderWatcher): Promise<Spec[]> {
    const specs = await this.#findSpecs();
    await this.#forgetOutputs(changes);
    await prepareGraph(specs, changes);
    return selectAffected(specs, changes, (path) => watcher.addNeeded(path));
  }

  async #forgetOutputs(changes: string[] = []): Promise<void> {
    for (const project of this.#workspace.projects)
      await pipelineOf(project).forget(changes);
  }

  /** Gives nothing for a key that means nothing. */
  async chosenBy({ key, answer }: KeyPress): Promise<Spec[] | undefined> {
    if (key === "a" || key === "p") this.#filters = answer ? [answer] : [];
    if (key === "a" || key === "t")
      this.#names = { testNamePattern: answer ? new RegExp(answer) : undefined };
    if (!/[afrptu]/.test(key)) return undefined;
    const isForFailed = key === "f" || (key === "u" && this.#failing.size > 0);
    const among = isForFailed ? this.#failing : /[ru]/.test(key) ? this.#last : undefined;
    return (await this.#findSpecs()).filter((spec) =>
      idsOf(spec).some((id) => among?.has(id) ?? true),
    );
  }

  async run(specs: Spec[], isUpdating = false): Promise<void> {
    const revision = runCount++;
    const adjust = (project: Config): Config => ({
      ...project,
      revision,
      ...this.#names,
      // -u is for the first run. A value that always changes would be rewritten for ever.
      updateMode: isUpdating
        ? "all"
        : project.updateMode === "all" && revision > 0
          ? "new"
          : project.updateMode,
    });
    const { config } = this.#workspace;
    const reporters = await createReporters(this.#workspace, this.#request.streams);
    const [adjusted, shard] = takeShard(
      specs.map((spec) => ({ ...spec, project: adjust(spec.project) })),
    );
    const { files, coverage } = await runFiles(
      adjusted,
      config,
      reporters,
      this.pool,
      shard,
    );
    await closeReporters(reporters);
    await this.#forgetOutputs();
    // A part of the tests covers only a part of the code.
    if (coverage && specs.length >= this.#total)
      this.#isCoverageLow = coverage.shortfalls.length > 0;
    this.#noteWrites(specs, files);
    this.#record(files);
  }

  /** The runner's own snapshots and reports are echoes too. */
  #noteWrites(specs: Spec[], files: FileResult[]): void {
    const { root, outputFile } = this.#workspace.config;
    for (const name of Object.values(outputFile))
      this.#echoes.noteWrite(resolve(root, name));
    for (const [at, { written = [], snapshots }] of files.entries()) {
      for (const path of written) this.#echoes.noteWrite(path);
      if (snapshots?.written || snapshots?.updated || snapshots?.removed)
        this.#echoes.noteWrite(snapFileOf(specs[at]!));
    }
  }

  /** Brings what the session knows up to date with the results of one run. */
  #record(files: FileResult[]): void {
    this.#last = new Set(files.map(idOf));
    const isByName = this.#names?.testNamePattern !== undefined;
    for (const file of files) {
      const id = idOf(file);
      const hasRun = file.tasks.length > 0 || statusOf(file) === "passed";
      // Source files come last, so one that still fails is put back.
      if (file.typecheck === "tests" && hasRun)
        this.#failing.delete(idOf({ ...file, typecheck: "source" }));
      if (statusOf(file) === "failed") this.#failing.add(id);
      else if (!isByName && hasRun) this.#failing.delete(id);
    }
  }
}
