import type { Given, OptionTable } from "./option.ts";
import { REPORT_OPTIONS, type ReportConfig, resolveReports } from "./reports.ts";
import { resolveRun, RUN_OPTIONS, type RunConfig } from "./run.ts";

// Each feature keeps its options in a file of this folder, and is listed only here.

export const OPTIONS = {
  ...RUN_OPTIONS,
  ...REPORT_OPTIONS,
  help: { kind: "switch", short: "h", help: "Show this text" },
  version: { kind: "switch", short: "v", help: "Show the version" },
} as const satisfies OptionTable;

/** What the user has said, and no more. */
export type GivenOptions = Given<typeof OPTIONS>;

interface Resolved extends RunConfig, ReportConfig {}

/** What a run goes by. An option that needs no default is in it as it was given. */
export interface Config extends Resolved, Omit<GivenOptions, keyof Resolved> {}

export function resolveConfig(given: GivenOptions): Config {
  const run = resolveRun(given);
  return {
    ...given,
    ...run,
    ...resolveReports(given),
  };
}
