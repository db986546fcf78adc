import { realpathSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import type { UpdateMode } from "../snapshot/store.ts";
import { DEFAULT_CONCURRENCY } from "../suite/limit.ts";
import { DEFAULT_TIMEOUTS, type Timeouts } from "../suite/run-test.ts";
import { newSeed } from "../suite/shuffle.ts";
import type { Options } from "../suite/tasks.ts";
import type { Flags } from "./flags.ts";
import { UsageError } from "./usage-error.ts";

export interface Config extends Timeouts {
  /** Absolute. */
  root: string;
  include: string[];
  exclude: string[];
  testNamePattern?: RegExp;
  /** Zero means never. */
  bail: number;
  passWithNoTests: boolean;
  allowOnly: boolean;
  updateMode: UpdateMode;
  taskDefaults: Options;
  maxWorkers: number;
  isolate: boolean;
  pool: "reuse" | "forks";
  maxConcurrency: number;
  shuffleFiles: boolean;
  seed: number;
  reporter: string[];
  outputFile: Record<string, string>;
}

/** Most services set CI. These are the marks of some that may not. */
const CI_MARKS = ["GITHUB_ACTIONS", "JENKINS_URL", "TEAMCITY_VERSION", "TF_BUILD"];

export function isCI(): boolean {
  const { CI } = process.env;
  return CI ? !["0", "false"].includes(CI) : CI_MARKS.some((name) => process.env[name]);
}

export function resolveConfig({
  root = ".",
  maxWorkers = "100%",
  pool = "reuse",
  ...flags
}: Flags): Config {
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`The root ${root} is not a folder`);
  }
  if (flags.maxConcurrency === 0)
    throw new UsageError("--maxConcurrency must be 1 or more");
  if (pool !== "reuse" && pool !== "forks")
    throw new UsageError(`--pool is reuse or forks, not "${pool}"`);
  const shuffle = flags["sequence.shuffle"] ?? false;
  return {
    ...DEFAULT_TIMEOUTS,
    root: realpathSync(root),
    include: ["**/*.{test,spec}.?(c|m)[jt]s?(x)"],
    exclude: ["**/node_modules/**", "**/.git/**"],
    bail: 0,
    passWithNoTests: false,
    allowOnly: !isCI(),
    reporter: process.env.GITHUB_ACTIONS ? ["default", "github-actions"] : ["default"],
    outputFile: {},
    updateMode: flags.update ? "all" : isCI() ? "none" : "new",
    taskDefaults: {
      retry: flags.retry,
      concurrent: flags["sequence.concurrent"],
      shuffle: flags["sequence.shuffle.tests"] ?? shuffle,
    },
    maxWorkers: flags.fileParallelism === false ? 1 : countWorkers(maxWorkers),
    isolate: true,
    pool,
    maxConcurrency: DEFAULT_CONCURRENCY,
    shuffleFiles: flags["sequence.shuffle.files"] ?? shuffle,
    seed: flags["sequence.seed"] ?? newSeed(),
    ...flags,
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
