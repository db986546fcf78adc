import type { Reporter, ReporterContext } from "../shared/reporter.ts";
import { failuresOf, titleOf } from "../shared/results.ts";
import { ownFrameOf, renderError } from "./failure.ts";

/** Prints the workflow commands that pin each failure to its line in a pull request. */
export function githubActionsReporter({ root, output }: ReporterContext): Reporter {
  return {
    onRunEnd({ files }) {
      for (const file of files) {
        for (const { path, errors } of failuresOf(file)) {
          for (const error of errors) {
            const {
              file: source = file.path,
              line = 1,
              column = 1,
            } = ownFrameOf(error) ?? {};
            const properties = Object.entries({
              file: source,
              title: titleOf(file, path),
              line,
              col: column,
            }).map(
              ([key, value]) =>
                `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
            );
            const message = renderError(error, root).replace(
              /[%\r\n]/g,
              encodeURIComponent,
            );
            output.write(`\n::error ${properties.join(",")}::${message}\n`);
          }
        }
      }
    },
  };
}
