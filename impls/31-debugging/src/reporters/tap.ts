import type { Reporter, ReporterContext } from "../shared/reporter.ts";
import { casesOf, type ErrorInfo, titleOf } from "../shared/results.ts";
import type { Status } from "../shared/status.ts";
import { headlineOf, renderError } from "./failure.ts";

const DIRECTIVES = { passed: "", failed: "", skipped: " # SKIP", todo: " # TODO" };

export function tapReporter({ root, output }: ReporterContext): Reporter {
  return {
    onRunEnd({ files }) {
      const points = files.flatMap((file) =>
        casesOf(file).map((test) => ({ file, test })),
      );
      const lines = points.flatMap(({ file, test }, index) => [
        resultLine(index + 1, titleOf(file, test.path), test.status),
        ...detailLines(test.errors, root),
      ]);
      output.write(["TAP version 13", `1..${points.length}`, ...lines, ""].join("\n"));
    },
  };
}

function resultLine(number: number, title: string, status: Status): string {
  // Unescaped, a "#" could start a directive, and a new line another result.
  const escaped = title.replace(/[\\#]/g, "\\$&").replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
  const verdict = status === "failed" ? "not ok" : "ok";
  return `${verdict} ${number} - ${escaped}${DIRECTIVES[status]}`;
}

/** The block of YAML that goes beneath a result with errors. */
function detailLines(errors: ErrorInfo[], root: string): string[] {
  if (!errors[0]) return [];
  const message = toYaml(headlineOf(errors[0]));
  const details = toYaml(errors.map((error) => renderError(error, root)));
  return ["  ---", `  message: ${message}`, `  details: ${details}`, "  ..."];
}

/** JSON is valid YAML on one line, but for a few characters that YAML wants escaped. */
function toYaml(value: unknown): string {
  const spell = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\p{Cc}\uFFFE\uFFFF]/gu, spell);
}
