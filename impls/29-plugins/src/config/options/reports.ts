import type { Given, OptionTable } from "./option.ts";

export const REPORT_OPTIONS = {
  reporter: {
    kind: "list",
    help: "default, verbose, dot, json, junit, tap, github-actions, blob or a path",
  },
  reporterObjects: { kind: "entries" },
  outputFile: {
    kind: "paths",
    help: "A file for the report; for one of several, --outputFile.json",
  },
  silent: { kind: "switch", vitestOnly: /^passed-only$/, help: "Hide what tests print" },
  color: { kind: "switch", help: "Use colour, or with --no-color do not" },
} as const satisfies OptionTable;

/** The reporters that an --outputFile with no name may be meant for. */
export const FILE_REPORTERS = ["json", "junit", "tap", "blob"];

export interface ReportConfig {
  reporter: string[];
  outputFile: Record<string, string>;
}

export function resolveReports(given: Given<typeof REPORT_OPTIONS>): ReportConfig {
  const usual = process.env.GITHUB_ACTIONS ? ["default", "github-actions"] : ["default"];
  return { reporter: given.reporter ?? usual, outputFile: given.outputFile ?? {} };
}
