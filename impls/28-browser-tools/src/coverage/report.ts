import { mkdirSync } from "node:fs";
import { relative } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { CoverageMap, FileCoverageData } from "istanbul-lib-coverage";
import type { ReportType } from "istanbul-reports";
import type { Config } from "../host/config.ts";
import { UsageError } from "../host/usage-error.ts";
import { library } from "../libraries.ts";
import type { Reporter, ReporterContext } from "../reporters/reporter.ts";
import { type Coverage, type RunResult, statusOf } from "../results.ts";
import type { CoverageOptions } from "./options.ts";
import { matches } from "./tally.ts";

/** Adds up the entries that are for the same file. */
function toMap(entries: FileCoverageData[]): CoverageMap {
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
  const map = toMap(parts.flatMap((part) => part.files));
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
    const files = all.filter(({ path }) => !glob || matches(path, root, [glob]));
    if (files.length === 0)
      return `There is a threshold for ${glob ?? metric}, but no file was measured`;
    const groups: [string, FileCoverageData[]][] = isPerFile
      ? files.map((file) => [relative(root, file.path), [file]])
      : [[glob ?? "all files", files]];
    return groups.flatMap(([name, group]) => {
      const { covered, total, pct } = toMap(group).getCoverageSummary()[metric];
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

export function coverageReporter(
  options: CoverageOptions,
  { root, output, errorOutput }: ReporterContext,
): Reporter {
  try {
    if (options.reports.some((name) => !/^(text|teamcity|none)/.test(name)))
      mkdirSync(options.folder, { recursive: true });
  } catch (error) {
    throw new UsageError(`coverage.reportsDirectory must be a folder. ${error}`);
  }
  const write = (text: string): void =>
    output.write(output.hasColour ? text : stripVTControlCharacters(text));
  return {
    onRunEnd({ coverage, files }) {
      if (!options.reportOnFailure && files.some((file) => statusOf(file) === "failed"))
        return output.write(
          "\nNo coverage is reported for a run that failed. See coverage.reportOnFailure.\n",
        );
      const context = library("istanbul-lib-report").createContext({
        dir: options.folder,
        coverageMap: toMap(coverage!.files),
      });
      // istanbul prints to process.stdout, which need not be our output.
      const writeFile = context.writer.writeFile.bind(context.writer);
      context.writer.writeFile = (name) =>
        name && name !== "-"
          ? writeFile(name)
          : Object.assign(writeFile(name), { write });

      output.write("\n");
      for (const name of options.reports)
        library("istanbul-reports")
          .create(name as ReportType, { projectRoot: root })
          .execute(context);
      for (const line of coverage!.shortfalls) errorOutput.write(`${line}\n`);
    },
  };
}
