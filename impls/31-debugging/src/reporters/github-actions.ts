import type { Reporter, ReporterContext } from "../shared/reporter.ts";
import { failuresOf, type Frame, titleOf } from "../shared/results.ts";
import { ownFrameOf, renderError } from "./failure.ts";

type Place = Pick<Frame, "file" | "line" | "column">;

/** Prints the workflow commands that pin each failure to its line in a pull request. */
export function githubActionsReporter({ root, output }: ReporterContext): Reporter {
  return {
    onRunEnd({ files }) {
      for (const file of files) {
        for (const { path, errors } of failuresOf(file)) {
          for (const error of errors) {
            const place = ownFrameOf(error) ?? { file: file.path, line: 1, column: 1 };
            const command = errorCommand(
              place,
              titleOf(file, path),
              renderError(error, root),
            );
            output.write(`\n${command}\n`);
          }
        }
      }
    },
  };
}

function errorCommand(
  { file, line, column }: Place,
  title: string,
  message: string,
): string {
  const properties = Object.entries({ file, title, line, col: column }).map(
    ([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  const text = message.replace(/[%\r\n]/g, encodeURIComponent);
  return `::error ${properties.join(",")}::${text}`;
}
