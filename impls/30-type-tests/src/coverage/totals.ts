import type { CoverageMap, FileCoverageData } from "istanbul-lib-coverage";
import type { Config } from "../config/options/index.ts";
import { library } from "../shared/libraries.ts";
import { relativeName } from "../shared/paths.ts";
import type { Coverage, RunResult } from "../shared/results.ts";
import { matchesGlobs } from "./collector.ts";

/** Adds up the entries that are for the same file. */
export function toCoverageMap(entries: FileCoverageData[]): CoverageMap {
  const map = library("istanbul-lib-coverage").createCoverageMap();
  for (const entry of entries) map.addFileCoverage(entry);
  return map;
}

/** Adds the coverage to a run, which fails if that is too low. */
export function withCoverage(
  run: RunResult,
  parts: Coverage[],
  config: Config,
): RunResult {
  const map = toCoverageMap(parts.flatMap((part) => part.files));
  const paths = map.files().sort();
  const files = paths.map((path) => map.fileCoverageFor(path).data);
  // One shard has only some of the tests. The merged report is the one to judge.
  const missed = run.shard.count > 1 ? [] : findShortfalls(files, config);
  const shortfalls = [
    ...new Set([...parts.flatMap((part) => part.shortfalls), ...missed]),
  ];
  const passed = run.passed && shortfalls.length === 0;
  return { ...run, coverage: { files, shortfalls }, passed };
}

function findShortfalls(all: FileCoverageData[], { root, coverage }: Config): string[] {
  return coverage!.thresholds.flatMap(({ metric, limit, glob, isPerFile }) => {
    const files = all.filter(({ path }) => !glob || matchesGlobs(path, root, [glob]));
    if (files.length === 0)
      return `There is a threshold for ${glob ?? metric}, but no file was measured`;
    const groups: [string, FileCoverageData[]][] = isPerFile
      ? files.map((file) => [relativeName(root, file.path), [file]])
      : [[glob ?? "all files", files]];
    return groups.flatMap(([name, group]) => {
      const { covered, total, pct } = toCoverageMap(group).getCoverageSummary()[metric];
      const subject = `Coverage of ${metric} in ${name}`;
      if (limit >= 0)
        return pct < limit
          ? `${subject} is ${pct}%, below the threshold of ${limit}%`
          : [];
      return total - covered > -limit
        ? `${subject} misses ${total - covered}, above the threshold of ${-limit}`
        : [];
    });
  });
}
