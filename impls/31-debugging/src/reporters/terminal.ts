import { renderBenchmarks } from "../bench/table.ts";
import { now } from "../shared/clock.ts";
import type { Reporter, ReporterContext } from "../shared/reporter.ts";
import {
  countSnapshots,
  failuresOf,
  type FileResult,
  type RunResult,
  statusOf,
  testsOf,
  titleOf,
} from "../shared/results.ts";
import { countStatuses, describeCounts, MARKS, type Status } from "../shared/status.ts";
import { renderError } from "./failure.ts";
import { createPaint } from "./output.ts";
import { describeReplaced } from "./replaced.ts";

const COLOURS = {
  passed: "green",
  failed: "red",
  skipped: "yellow",
  todo: "dim",
} as const;
const DOTS = { passed: "·", failed: "x", skipped: "-", todo: "-" };

/** The three styles differ only in what they print while the tests run. */
export function terminalReporter(
  style: "default" | "verbose" | "dot",
  context: ReporterContext,
): Reporter {
  const { root, output, errorOutput } = context;
  const paint = createPaint(output.hasColour);
  const counts = countStatuses([]);
  let filesLeft = 0;
  let drawnAt = -Infinity;
  let lastHeading = "";
  let isMidLine = false;

  function write(text: string, to = output): void {
    to.write(text);
    isMidLine = !text.endsWith("\n");
    [lastHeading, drawnAt] = ["", -Infinity];
  }
  const writeLine = (text: string, to = output): void =>
    write(`${isMidLine ? "\n" : ""}${text}\n`, to);
  const writeResult = (status: Status, title: string, detail: string): void =>
    writeLine(
      `${paint(COLOURS[status], MARKS[status])} ${title} ${paint("dim", detail)}`,
    );

  function showProgress(file: FileResult): void {
    if (isMidLine || now() - drawnAt < 50) return;
    const tally = `${counts.passed} passed, ${counts.failed} failed, ${filesLeft} file(s) to go`;
    output.showStatus?.(`❯ ${tally}: ${file.name}`);
    drawnAt = now();
  }

  function writeSnapshots(files: FileResult[]): void {
    const totals = Object.entries(countSnapshots(files)).filter(([, count]) => count > 0);
    if (totals.length === 0) return;
    writeLine(
      `\nSnapshots: ${totals.map(([what, count]) => `${count} ${what}`).join(", ")}`,
    );
    for (const file of files) {
      for (const key of file.snapshots?.obsolete ?? [])
        writeLine(paint("yellow", `  obsolete: ${titleOf(file, [key])}`));
    }
  }

  function writeSummary({ files, passed, seed, duration }: RunResult): void {
    for (const file of files) {
      for (const { path, errors } of failuresOf(file)) {
        writeLine(`\n${paint("red", "FAIL")} ${paint("bold", titleOf(file, path))}`);
        writeLine(errors.map((error) => renderError(error, root, paint)).join("\n\n"));
      }
    }
    writeSnapshots(files);
    const colour = passed ? "green" : "red";
    writeLine(
      paint(colour, `\nFiles: ${describeCounts(countStatuses(files.map(statusOf)))}`),
    );
    writeLine(paint(colour, `Tests: ${describeCounts(counts)}`));
    const retried = files
      .flatMap(testsOf)
      .filter((test) => test.retries && test.status === "passed");
    if (retried.length > 0)
      writeLine(paint("yellow", `Flaky: ${retried.length} passed only on a retry`));
    writeLine(paint("dim", `Time:  ${Math.round(duration)}ms`));
    const replaced = describeReplaced(files);
    if (replaced) writeLine(paint("yellow", `Slow:  ${replaced}`));
    if (seed !== undefined) writeLine(`Order: shuffled with --sequence.seed=${seed}`);
  }

  return {
    onRunStart: (names) => (filesLeft = names.length),
    onFileStart: showProgress,
    onConsole({ stream, text, path }, file) {
      const to = stream === "stdout" ? output : errorOutput;
      const heading = `${stream} | ${titleOf(file, path)}`;
      if (heading !== lastHeading)
        writeLine(createPaint(to.hasColour)("dim", heading), to);
      write(text, to);
      lastHeading = heading;
    },
    onTestEnd({ status, path, duration }, file) {
      counts[status]++;
      counts.total++;
      if (style === "dot") write(paint(COLOURS[status], DOTS[status]));
      if (style === "verbose")
        writeResult(status, titleOf(file, path), `${Math.round(duration)}ms`);
      showProgress(file);
    },
    onFileEnd(file) {
      filesLeft--;
      const time = file.typecheck ? "types" : `${Math.round(file.duration)}ms`;
      const detail = `(${testsOf(file).length}) ${time}`;
      if (style === "default") writeResult(statusOf(file), titleOf(file, []), detail);
      for (const table of renderBenchmarks(file)) writeLine(table);
    },
    onRunEnd: writeSummary,
  };
}
