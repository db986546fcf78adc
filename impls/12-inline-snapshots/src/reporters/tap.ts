import type { Reporter, ReporterContext } from "../shared/reporter.ts";
import { casesOf, titleOf } from "../shared/results.ts";
import { headlineOf, renderError } from "./failure.ts";

const DIRECTIVES = { passed: "", failed: "", skipped: " # SKIP", todo: " # TODO" };

export function tapReporter({ root, output }: ReporterContext): Reporter {
  return {
    onRunEnd({ files }) {
      const points = files.flatMap((file) =>
        casesOf(file).map((test) => ({ file, test })),
      );
      const lines = points.flatMap(({ file, test: { status, path, errors } }, index) => {
        // Unescaped, a "#" could start a directive, and a new line another result.
        const title = titleOf(file, path)
          .replace(/[\\#]/g, "\\$&")
          .replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
        const verdict = status === "failed" ? "not ok" : "ok";
        const point = `${verdict} ${index + 1} - ${title}${DIRECTIVES[status]}`;
        if (!errors[0]) return [point];
        const message = toYaml(headlineOf(errors[0]));
        const details = toYaml(errors.map((error) => renderError(error, root)));
        return [
          point,
          "  ---",
          `  message: ${message}`,
          `  details: ${details}`,
          "  ...",
        ];
      });
      output.write(["TAP version 13", `1..${points.length}`, ...lines, ""].join("\n"));
    },
  };
}

/** JSON is valid YAML on one line, but for a few characters that YAML wants escaped. */
function toYaml(value: unknown): string {
  const spell = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\p{Cc}\uFFFE\uFFFF]/gu, spell);
}
