import { join } from "node:path";
import { now } from "../clock.ts";
import { type FileResult, statusOf } from "../results.ts";
import { runFile } from "../worker/run-file.ts";
import type { Config } from "./config.ts";
import { printFile, printSummary } from "./print.ts";

/** Resolves to whether the run passed. */
export async function runFiles(names: string[], config: Config): Promise<boolean> {
  const files: FileResult[] = [];
  let failedTests = 0;
  const shouldStop = (): boolean => config.bail > 0 && failedTests >= config.bail;

  for (const name of names) {
    const path = join(config.root, name);
    const file: FileResult = { path, name, tasks: [], errors: [], duration: 0 };
    files.push(file);
    if (shouldStop()) continue;

    const start = now();
    await runFile(path, { ...config, shouldStop }, (event) => {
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
