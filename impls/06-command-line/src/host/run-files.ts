import type { Config } from "../config/options/index.ts";
import type { Spec } from "../config/test-files.ts";
import { now } from "../shared/clock.ts";
import { type FileResult, statusOf } from "../shared/results.ts";
import { runFile } from "../worker/run-file.ts";
import { printFile, printSummary } from "./print.ts";

/** Resolves to whether the run passed. */
export async function runFiles(specs: Spec[], config: Config): Promise<boolean> {
  const files: FileResult[] = [];
  let failedTests = 0;

  for (const { path, name } of specs) {
    const file: FileResult = { path, name, tasks: [], errors: [], duration: 0 };
    files.push(file);
    if (config.bail > 0 && failedTests >= config.bail) continue;

    const start = now();
    const job = { path, options: config, bail: config.bail && config.bail - failedTests };
    await runFile(job, (event) => {
      if (event.type === "error") return file.errors.push(event.error);
      file.tasks.push(event.result);
      if (event.result.type === "test" && event.result.status === "failed") failedTests++;
    });
    file.duration = now() - start;
    printFile(file);
  }
  printSummary(files);
  return files.every((file) => statusOf(file) !== "failed");
}
