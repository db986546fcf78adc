import {
  type ErrorInfo,
  failuresOf,
  type FileResult,
  statusOf,
  testsOf,
  titleOf,
} from "../shared/results.ts";
import { countStatuses, describeCounts, MARKS } from "../shared/status.ts";

// Taken at start-up, since a test may replace console.log and never put it back.
const { log } = console;

export function printFile(file: FileResult): void {
  log(`${MARKS[statusOf(file)]} ${file.name} (${testsOf(file).length})`);
}

export function printSummary(files: FileResult[]): void {
  for (const file of files) {
    for (const { path, errors } of failuresOf(file)) {
      log(`\nFAIL ${titleOf(file, path)}`);
      errors.forEach(printError);
    }
  }
  const tests = files.flatMap(testsOf).map(({ status }) => status);
  log(`\nFiles: ${describeCounts(countStatuses(files.map(statusOf)))}`);
  log(`Tests: ${describeCounts(countStatuses(tests))}`);
}

function printError({ name, message, frames, causes }: ErrorInfo): void {
  log(`  ${name}: ${message}`);
  for (const { file, line, column } of frames) log(`    at ${file}:${line}:${column}`);
  causes.forEach(printError);
}
