import { mkdirSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import type { ReportType } from "istanbul-reports";
import type { CoverageConfig } from "../config/options/coverage.ts";
import { UsageError } from "../shared/errors.ts";
import { library } from "../shared/libraries.ts";
import type { Reporter, ReporterContext } from "../shared/reporter.ts";
import { statusOf } from "../shared/results.ts";
import { toCoverageMap } from "./totals.ts";

export function coverageReporter(
  options: CoverageConfig,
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
        coverageMap: toCoverageMap(coverage!.files),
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
