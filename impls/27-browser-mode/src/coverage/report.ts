import { relative } from "node:path";
import type { CoverageMap, FileCoverageData } from "istanbul-lib-coverage";
import type { ReportType } from "istanbul-reports";
import type { Config } from "../host/config.ts";
import { library } from "../libraries.ts";
import type { Reporter, ReporterContext } from "../reporters/reporter.ts";
import { type RunResult, statusOf } from "../results.ts";
import type { CoverageOptions } from "./options.ts";
import { matches } from "./tally.ts";

function toMap(files: FileCoverageData[]): CoverageMap {
  return library("istanbul-lib-coverage").createCoverageMap(
    Object.fromEntries(files.map((file) => [file.path, file])),
  );
}

/** Adds the coverage to a run, which fails if that is too low. */
export function withCoverage(
  run: RunResult,
  files: FileCoverageData[],
  config: Config,
): RunResult {
  // One shard has only some of the tests. The merged report is the one to judge.
  const shortfalls = run.shard.count > 1 ? [] : findShortfalls(files, config);
  return {
    ...run,
    coverage: { files, shortfalls },
    passed: run.passed && shortfalls.length === 0,
  };
}

function findShortfalls(all: FileCoverageData[], { root, coverage }: Config): string[] {
  return coverage!.thresholds.flatMap(({ metric, limit, glob }) => {
    const files = all.filter(({ path }) => !glob || matches(path, root, [glob]));
    if (files.length === 0)
      return `There is a threshold for ${glob ?? metric}, but no file was measured`;
    const groups: [string, FileCoverageData[]][] = coverage!.isPerFile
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
          : Object.assign(writeFile(name), { write: output.write });

      output.write("\n");
      for (const name of options.reports)
        library("istanbul-reports")
          .create(name as ReportType, { projectRoot: root })
          .execute(context);
      for (const line of coverage!.shortfalls) errorOutput.write(`${line}\n`);
    },
  };
}
