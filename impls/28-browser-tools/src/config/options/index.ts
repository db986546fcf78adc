import { UsageError } from "../../shared/errors.ts";
import { BENCH_OPTIONS, forBenchmarks } from "./bench.ts";
import {
  BROWSER_OPTIONS,
  type BrowserConfig,
  providerDefaults,
  resolveBrowser,
} from "./browser.ts";
import { COVERAGE_OPTIONS, type CoverageConfig, resolveCoverage } from "./coverage.ts";
import { MODULE_OPTIONS, type ModuleConfig, resolveModules } from "./modules.ts";
import type { Given, Option, OptionTable } from "./option.ts";
import { PROJECT_OPTIONS } from "./projects.ts";
import { REPORT_OPTIONS, type ReportConfig, resolveReports } from "./reports.ts";
import { resolveRun, RUN_OPTIONS, type RunConfig } from "./run.ts";
import { SELECTION_OPTIONS } from "./selection.ts";
import { resolveSequence, SEQUENCE_OPTIONS, type SequenceConfig } from "./sequence.ts";
import { resolveSetUp, SET_UP_OPTIONS, type SetUpConfig } from "./set-up.ts";
import { SHARD_OPTIONS } from "./shards.ts";
import { WATCH_OPTIONS } from "./watch.ts";
import { resolveWorkers, WORKER_OPTIONS, type WorkerConfig } from "./workers.ts";

// Each feature keeps its options in a file of this folder, and is listed only here.

export const OPTIONS = {
  ...RUN_OPTIONS,
  ...REPORT_OPTIONS,
  ...SEQUENCE_OPTIONS,
  ...WORKER_OPTIONS,
  ...MODULE_OPTIONS,
  ...SET_UP_OPTIONS,
  ...PROJECT_OPTIONS,
  ...SHARD_OPTIONS,
  ...SELECTION_OPTIONS,
  ...BENCH_OPTIONS,
  ...WATCH_OPTIONS,
  ...COVERAGE_OPTIONS,
  ...BROWSER_OPTIONS,
  help: { kind: "switch", short: "h", help: "Show this text" },
  version: { kind: "switch", short: "v", help: "Show the version" },
} as const satisfies OptionTable;

/** What the user has said, and no more. */
export type GivenOptions = Given<typeof OPTIONS>;

interface Resolved
  extends
    RunConfig,
    ReportConfig,
    SequenceConfig,
    WorkerConfig,
    ModuleConfig,
    SetUpConfig {
  /** Goes up with each run of a watch. */
  revision?: number;
  coverage: CoverageConfig | undefined;
  browser: BrowserConfig | undefined;
}

/** What a run goes by. An option that needs no default is in it as it was given. */
export interface Config extends Resolved, Omit<GivenOptions, keyof Resolved> {}

export function resolveConfig(written: GivenOptions): Config {
  checkChoices(written);
  const asked = written.bench ? forBenchmarks(written) : written;
  const given = { ...providerDefaults(asked), ...asked };
  const run = resolveRun(given);
  const browser = resolveBrowser(given);
  const modules = resolveModules(given, run.root, Boolean(browser));
  return {
    ...given,
    ...run,
    ...resolveReports(given),
    ...resolveSequence(given),
    ...resolveWorkers(given),
    ...modules,
    ...resolveSetUp(given, modules.resolve),
    coverage: given.list || given.bench ? undefined : resolveCoverage(given, run.root),
    browser,
  };
}

function checkChoices(given: Record<string, any>): void {
  for (const [name, { choices }] of Object.entries<Option>(OPTIONS)) {
    const value = given[name];
    if (choices && value !== undefined && !choices.includes(value))
      throw new UsageError(`${name} must be ${choices.join(" or ")}, not "${value}"`);
  }
}
