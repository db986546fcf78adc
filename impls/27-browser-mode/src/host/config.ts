import { realpathSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { browserFrom, type BrowserOptions } from "../browser/options.ts";
import { configDefaults, mergeConfig, type UserConfig } from "../config.ts";
import { coverageFrom, type CoverageOptions } from "../coverage/options.ts";
import type { UpdateMode } from "../snapshot/store.ts";
import { DEFAULT_CONCURRENCY } from "../suite/limit.ts";
import { DEFAULT_TIMEOUTS, type Timeouts } from "../suite/run-test.ts";
import { newSeed } from "../suite/shuffle.ts";
import type { Options } from "../suite/tasks.ts";
import type { LoadOptions } from "../worker/load.ts";
import { type Flag, FLAGS, type Flags } from "./flags.ts";
import { readOptions } from "./read-options.ts";
import { UsageError } from "./usage-error.ts";
import { findModules, loadOptionsFrom } from "./worker-options.ts";

export interface Config extends Timeouts, LoadOptions {
  /** Absolute. */
  root: string;
  /** The folder to search. */
  dir: string;
  name?: string;
  projects?: unknown[];
  project?: string[];
  shard?: string;
  mergeReports?: string;
  coverage: CoverageOptions | undefined;
  browser: BrowserOptions | undefined;
  run?: boolean;
  watch?: boolean;
  related?: string[];
  changed?: string;
  bench?: boolean;
  list?: boolean;
  filesOnly?: boolean;
  json?: boolean;
  jsonFile?: string;
  silent?: boolean;
  globalSetup: string[];
  resolveSnapshotPath?(testPath: string, extension: string): string;
  include: string[];
  includeSource?: string[];
  exclude: string[];
  testNamePattern?: RegExp;
  /** Zero means never. */
  bail: number;
  passWithNoTests: boolean;
  allowOnly: boolean;
  updateMode: UpdateMode;
  taskDefaults: Options;
  maxWorkers: number;
  /** Whether that number was asked for. */
  isLimited: boolean;
  pool: "reuse" | "forks";
  maxConcurrency: number;
  shuffleFiles: boolean;
  seed: number;
  reporter: string[];
  reporterObjects?: unknown[];
  outputFile: Record<string, string>;
}

/** Most services set CI. These are the marks of some that may not. */
const CI_MARKS = ["GITHUB_ACTIONS", "JENKINS_URL", "TEAMCITY_VERSION", "TF_BUILD"];

export function isCI(): boolean {
  const { CI } = process.env;
  return CI ? !["0", "false"].includes(CI) : CI_MARKS.some((name) => process.env[name]);
}

/** Flags win over the file, and the file over the defaults. A root is relative to `base`. */
export function configure(
  user: UserConfig,
  given: Flags,
  base: string,
  unsupported: Set<string>,
): Config {
  const file = readOptions(user);
  for (const name of file.unsupported) unsupported.add(name);
  const flags: Record<string, any> = { ...file.flags, ...given };
  for (const [name, { kind, choices }] of Object.entries<Flag>(FLAGS)) {
    const value = flags[name];
    if (kind === "object" && value)
      flags[name] = mergeConfig(
        Reflect.get(file.flags, name) ?? {},
        Reflect.get(given, name) ?? {},
      );
    if (choices && value !== undefined && !choices.includes(value)) {
      throw new UsageError(`${name} must be ${choices.join(" or ")}, not "${value}"`);
    }
  }
  if (flags.bench) Object.assign(flags, benchmarkFlags(flags));
  flags.exclude = [
    ...(file.flags[flags.bench ? "benchmark.exclude" : "exclude"] ??
      configDefaults.exclude),
    ...(given.exclude ?? []),
  ];
  if (given.reporter) flags.reporterObjects = given.reporterObjects;
  flags.outputFile =
    given.outputFile ?? filesInUse(file.flags.outputFile, flags.reporter);
  flags.root = resolve(base, flags.root ?? ".");
  return resolveConfig(flags);
}

/** One file at a time, each in a new process, so that nothing else is being measured. */
function benchmarkFlags(flags: Flags): Flags {
  return {
    include: flags["benchmark.include"] ?? ["**/*.{bench,benchmark}.?(c|m)[jt]s?(x)"],
    includeSource: [],
    fileParallelism: false,
    isolate: true,
    pool: "forks",
    "expect.requireAssertions": false,
  };
}

/** A config may name files for reporters that this run does not use. */
function filesInUse(
  paths: Record<string, string> = {},
  reporters: string[] = [],
): object {
  const isUsed = (name: string): boolean =>
    reporters.some((each) =>
      name ? each === name : /^(json|junit|tap|blob)$/.test(each) && !paths[each],
    );
  return Object.fromEntries(Object.entries(paths).filter(([name]) => isUsed(name)));
}

export function toFolder(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return realpathSync(path);
  throw new UsageError(`${path} is not a folder`);
}

function resolveConfig({ maxWorkers, pool, ...flags }: Flags): Config {
  if (flags.maxConcurrency === 0)
    throw new UsageError("maxConcurrency must be 1 or more");
  const root = toFolder(flags.root ?? ".");
  const loadOptions = loadOptionsFrom(flags, root);
  const shuffle = flags["sequence.shuffle"] ?? false;
  return {
    ...DEFAULT_TIMEOUTS,
    include: configDefaults.include,
    exclude: configDefaults.exclude,
    bail: 0,
    passWithNoTests: false,
    allowOnly: !isCI(),
    reporter: process.env.GITHUB_ACTIONS ? ["default", "github-actions"] : ["default"],
    outputFile: {},
    updateMode: flags.update ? "all" : isCI() ? "none" : "new",
    taskDefaults: {
      retry: {
        count: flags.retry ?? flags["retry.count"],
        delay: flags["retry.delay"],
        condition: flags["retry.condition"],
      },
      repeats: flags.repeats,
      concurrent: flags["sequence.concurrent"],
      shuffle: flags["sequence.shuffle.tests"] ?? shuffle,
    },
    maxWorkers: flags.fileParallelism === false ? 1 : countWorkers(maxWorkers ?? "100%"),
    isLimited: flags.fileParallelism === false || maxWorkers !== undefined,
    pool: pool === "forks" ? pool : "reuse",
    maxConcurrency: DEFAULT_CONCURRENCY,
    shuffleFiles: flags["sequence.shuffle.files"] ?? shuffle,
    seed: flags["sequence.seed"] ?? newSeed(),
    ...flags,
    ...loadOptions,
    browser: browserFrom(flags),
    coverage: coverageFrom(flags, root),
    root,
    dir: toFolder(resolve(root, flags.dir ?? ".")),
    globalSetup: findModules(flags, "globalSetup", loadOptions.resolve),
  };
}

function countWorkers(text: string): number {
  const [, amount, percent] = /^([1-9]\d*)(%?)$/.exec(text) ?? [];
  if (!amount)
    throw new UsageError(`maxWorkers needs a number or a percentage, not "${text}"`);
  return percent
    ? Math.ceil((availableParallelism() * Number(amount)) / 100)
    : Number(amount);
}
