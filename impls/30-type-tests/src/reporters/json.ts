import type { Reporter, ReporterContext } from "../shared/reporter.ts";
import {
  countSnapshots,
  type ErrorInfo,
  failuresOf,
  type FileResult,
  statusOf,
  type TaskResult,
  testsOf,
} from "../shared/results.ts";
import { countStatuses } from "../shared/status.ts";
import { headlineOf } from "./failure.ts";

/** The shape that Vitest writes, and Jest before it. */
export function jsonReporter({ output }: ReporterContext): Reporter {
  return {
    onRunEnd({ files, passed, seed, startTime }) {
      const tests = countStatuses(files.flatMap(testsOf).map(({ status }) => status));
      const suites = countStatuses(files.flatMap(suiteStatuses));
      const { written, updated, failed, obsolete } = countSnapshots(files);
      const report = {
        numTotalTestSuites: suites.total,
        numPassedTestSuites: suites.passed + suites.skipped,
        numFailedTestSuites: suites.failed,
        numPendingTestSuites: suites.todo,
        numTotalTests: tests.total,
        numPassedTests: tests.passed,
        numFailedTests: tests.failed,
        numPendingTests: tests.skipped,
        numTodoTests: tests.todo,
        startTime,
        success: passed,
        seed,
        snapshot: { added: written, updated, unmatched: failed, unchecked: obsolete },
        testResults: files.map(describeFile),
      };
      output.write(`${JSON.stringify(report)}\n`);
    },
  };
}

/** Here a file counts as a suite, and a suite fails with anything inside it. */
function suiteStatuses(file: FileResult): TaskResult["status"][] {
  const failures = failuresOf(file);
  const suites = file.tasks.filter(({ type }) => type === "suite");
  const statuses = suites.map(({ path, status }) =>
    failures.some((failure) => path.every((name, at) => failure.path[at] === name))
      ? "failed"
      : status,
  );
  return [statusOf(file), ...statuses];
}

function describeFile(file: FileResult): object {
  const suites = file.tasks.filter(({ type }) => type === "suite");
  const errors = [...file.errors, ...suites.flatMap((suite) => suite.errors)];
  return {
    name: file.path,
    status: statusOf(file) === "failed" ? "failed" : "passed",
    message: errors.map(({ message }) => message).join("\n"),
    projectName: file.project,
    startTime: file.startTime,
    endTime: file.startTime + file.duration,
    assertionResults: testsOf(file).map(
      ({ path, status, duration, errors, meta = {} }) => ({
        ancestorTitles: path.slice(0, -1),
        fullName: path.join(" "),
        title: path.at(-1),
        status,
        duration,
        failureMessages: errors.map(toStack),
        meta,
        tags: [],
      }),
    ),
  };
}

function toStack(error: ErrorInfo): string {
  const places = error.frames.map(
    ({ file, line, column }) => `${file}:${line}:${column}`,
  );
  return [headlineOf(error), ...places].join("\n    at ");
}
