import { resolve } from "node:path";
import type { Flags } from "../host/flags.ts";
import { UsageError } from "../host/usage-error.ts";

export const METRICS = ["statements", "branches", "functions", "lines"] as const;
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

export interface CoverageOptions {
  /** The folders that `include` and `exclude` start from. */
  roots: string[];
  include: string[] | undefined;
  exclude: string[];
  reports: string[];
  folder: string;
  reportOnFailure: boolean;
  thresholds: Threshold[];
}

export function coverageFrom(flags: Flags, root: string): CoverageOptions | undefined {
  if (!(flags.coverage ?? flags["coverage.enabled"]) || flags.list || flags.bench)
    return undefined;
  const reports = flags["coverage.reporter"] ?? ["text", "html", "clover", "json"];
  const unknown = reports.find((name) => !REPORTS.split(", ").includes(name));
  if (unknown)
    throw new UsageError(`coverage.reporter has no "${unknown}". There are: ${REPORTS}`);
  return {
    roots: [root],
    include: flags["coverage.include"],
    exclude: flags["coverage.exclude"] ?? [],
    reports,
    folder: resolve(root, flags["coverage.reportsDirectory"] ?? "coverage"),
    reportOnFailure: flags["coverage.reportOnFailure"] ?? false,
    thresholds: readThresholds(flags["coverage.thresholds"] ?? {}),
  };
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
