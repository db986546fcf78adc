import type { Reporter, ReporterContext } from "../shared/reporter.ts";
import { failuresOf, testsOf, titleOf } from "../shared/results.ts";
import { renderError } from "./failure.ts";
import { createPaint } from "./output.ts";

/** For `runlet list`. With `filesOnly`, no file has been loaded. */
export function listReporter(
  { root, output, errorOutput }: ReporterContext,
  { json = false, filesOnly = false },
): Reporter {
  const paint = createPaint(errorOutput.hasColour);
  return {
    onRunEnd({ files }) {
      const rows = files.flatMap((file) => {
        const wanted = testsOf(file).filter(({ status }) => status === "passed");
        return (filesOnly ? [[]] : wanted.map(({ path }) => path)).map((path) => ({
          file,
          path,
        }));
      });
      const objects = rows.map(({ file, path }) => {
        return {
          name: path.join(" > ") || undefined,
          file: file.path,
          projectName: file.project,
        };
      });
      if (json) output.write(`${JSON.stringify(objects, null, 2)}\n`);
      else for (const { file, path } of rows) output.write(`${titleOf(file, path)}\n`);

      for (const file of files) {
        for (const error of failuresOf(file).flatMap(({ errors }) => errors))
          errorOutput.write(`${titleOf(file, [])}\n${renderError(error, root, paint)}\n`);
      }
    },
  };
}
