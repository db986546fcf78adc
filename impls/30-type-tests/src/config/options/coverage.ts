import { resolve } from "node:path";
import { UsageError } from "../../shared/errors.ts";
import { type Given, LIST, type OptionTable, SWITCH, TEXT } from "./option.ts";

export const COVERAGE_OPTIONS = {
  coverage: { kind: "switch", help: "Measure which code the tests run" },
  "coverage.enabled": SWITCH,
  "coverage.provider": { kind: "text", choices: ["v8"], vitestOnly: /^\w{3,}$/ },
  "coverage.include": LIST,
  "coverage.exclude": LIST,
  "coverage.reporter": { kind: "list", respell: namesOfReports },
  "coverage.reportsDirectory": TEXT,
  "coverage.reportOnFailure": SWITCH,
  "coverage.thresholds": { kind: "object", fallback: "true" },
} as const satisfies OptionTable;

const METRICS = ["statements", "branches", "functions", "lines"] as const;
const REPORTS =
  "text, text-summary, text-lcov, html, html-spa, lcov, lcovonly, json, json-summary, " +
  "clover, cobertura, teamcity, none";

export interface Threshold {
  metric: (typeof METRICS)[number];
  /** A percentage. If it is negative, the number that may be uncovered. */
  limit: number;
  glob: string | undefined;
  isPerFile: boolean;
}

export interface CoverageConfig {
  /** The folders that `include` and `exclude` start from. */
  roots: string[];
  include: string[] | undefined;
  exclude: string[];
  reports: string[];
  folder: string;
  reportOnFailure: boolean;
  thresholds: Threshold[];
}

export function resolveCoverage(
  given: Given<typeof COVERAGE_OPTIONS>,
  root: string,
): CoverageConfig | undefined {
  if (!(given.coverage ?? given["coverage.enabled"])) return undefined;
  const reports = given["coverage.reporter"] ?? ["text", "html", "clover", "json"];
  const unknown = reports.find((name) => !REPORTS.split(", ").includes(name));
  if (unknown)
    throw new UsageError(`coverage.reporter has no "${unknown}". There are: ${REPORTS}`);
  return {
    roots: [root],
    include: given["coverage.include"],
    exclude: given["coverage.exclude"] ?? [],
    reports,
    folder: resolve(root, given["coverage.reportsDirectory"] ?? "coverage"),
    reportOnFailure: given["coverage.reportOnFailure"] ?? false,
    thresholds: readThresholds(given["coverage.thresholds"] ?? {}),
  };
}

/** In a config file, an entry may be a name with its options. */
function namesOfReports(entries: unknown, unsupported: Set<string>): unknown {
  if (!Array.isArray(entries)) return entries;
  return entries.map((entry) => {
    const [name, options] = [entry].flat();
    if (options) unsupported.add("the options of a coverage reporter");
    return name;
  });
}

/** A threshold that we passed over would be a check that cannot fail, so none is. */
function readThresholds(
  limits: Record<string, any>,
  glob?: string,
  isPerFile = limits.perFile === true,
): Threshold[] {
  return Object.entries(limits).flatMap(([key, value]) => {
    const refuse = (why: string): never => {
      throw new UsageError(`coverage.thresholds: ${key} ${why}`);
    };
    if (value === false || value === undefined) return [];
    if (key === "autoUpdate") return refuse("is not supported");
    if (key === "perFile" && typeof value === "object")
      return readThresholds(value ?? {}, glob, true);
    if (/^(100|perFile)$/.test(key) && value !== true)
      return refuse(`cannot be ${value}`);
    if (key === "perFile") return [];
    if (key === "100")
      return METRICS.map((metric) => ({ metric, limit: 100, glob, isPerFile }));
    const metric = METRICS.find((each) => each === key);
    if (!metric && !glob && typeof value === "object") return readThresholds(value, key);
    if (metric && value !== true && Number(value) <= 100)
      return { metric, limit: Number(value), glob, isPerFile };
    return refuse(`must be one of ${METRICS.join(", ")}, with a number up to 100`);
  });
}
