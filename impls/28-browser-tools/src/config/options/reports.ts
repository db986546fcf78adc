import type { Given, OptionTable } from "./option.ts";

export const REPORT_OPTIONS = {
  reporter: {
    kind: "list",
    help: "default, verbose, dot, json, junit, tap, github-actions, blob, a path or a package",
  },
  reporterObjects: { kind: "entries" },
  /** Pairs of a custom reporter's name and its options. */
  reporterOptions: { kind: "entries" },
  outputFile: {
    kind: "paths",
    help: "A file for the report; for one of several, --outputFile.json",
  },
  silent: { kind: "switch", vitestOnly: /^passed-only$/, help: "Hide what tests print" },
  color: { kind: "switch", help: "Use colour, or with --no-color do not" },
} as const satisfies OptionTable;

export const BUILT_IN_REPORTERS =
  "default verbose dot json junit tap blob github-actions".split(" ");

/** Vitest's other reporters, and the nearest that we have. */
export const STAND_INS = new Map([
  ["tap-flat", "tap"],
  ["tree", "verbose"],
  ["minimal", "dot"],
  ["agent", "dot"],
  ["hanging-process", undefined],
  ["html", undefined],
]);

/** The reporters that an --outputFile with no name may be meant for. */
export const FILE_REPORTERS = ["json", "junit", "tap", "blob"];

export interface ReportConfig {
  reporter: string[];
  outputFile: Record<string, string>;
  /** With the files that no reporter of ours will write. */
  outputFileAsGiven?: Record<string, string>;
}

export function resolveReports(given: Given<typeof REPORT_OPTIONS>): ReportConfig {
  const usual = process.env.GITHUB_ACTIONS ? ["default", "github-actions"] : ["default"];
  return { reporter: given.reporter ?? usual, outputFile: given.outputFile ?? {} };
}

export function withStandIns<Options extends Given<typeof REPORT_OPTIONS>>(
  given: Options,
  unsupported: Set<string>,
): Options {
  if (!given.reporter?.some((name) => STAND_INS.has(name))) return given;
  const rename = (name: string): string[] => {
    if (!STAND_INS.has(name)) return [name];
    const standIn = STAND_INS.get(name);
    // Our TAP is flat already.
    if (standIn !== "tap")
      unsupported.add(`the reporter ${name}${standIn ? ` (${standIn} stands in)` : ""}`);
    return standIn ? [standIn] : [];
  };
  const names = given.reporter.flatMap(rename);
  const paths = Object.entries(given.outputFile ?? {}).flatMap(([name, path]) =>
    rename(name).map((each) => [each, path]),
  );
  return {
    ...given,
    reporter: names.length > 0 ? names : ["default"],
    ...(given.outputFile && { outputFile: Object.fromEntries(paths) }),
  };
}
