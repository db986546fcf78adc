import type { SnapshotSummary } from "../results.ts";
import type { SnapshotStore } from "../snapshot/store.ts";
import { withTree } from "../suite/collect.ts";
import { runTree } from "../suite/run.ts";
import type { Outcome, Task } from "../suite/tasks.ts";
import { type ParseStack, toErrorInfo } from "./error-info.ts";
import type { FileEvent, FileOptions } from "./run-file.ts";

// What a worker and a page have in common. Nothing here may need Node.

// The default, ten, can be used up by the runner's own frames.
Error.stackTraceLimit = 50;

/** Turns what happens into events. */
export function createReport(
  send: (event: FileEvent) => void,
  parse: ParseStack,
  bail: number,
) {
  let failedTests = 0;

  function error(thrown: unknown, how?: string): void {
    const info = toErrorInfo(thrown, parse);
    if (how) info.message = `${how}: ${info.message}`;
    send({ type: "error", error: info });
  }

  function taskEnd(task: Task, { status, errors, duration }: Outcome): void {
    // The root of the tree is the file itself.
    if (!task.suite) return errors.forEach((each) => error(each));
    const { type, path, site, rank, retries, meta } = task;
    if (type === "test" && status === "failed") failedTests++;
    const infos = errors.map((each) => toErrorInfo(each, parse, site));
    const result = { type, path, status, errors: infos, duration, rank, retries, meta };
    send({ type: "task-end", result });
  }

  return {
    send,
    error,
    taskEnd,
    shouldStop: (): boolean => bail > 0 && failedTests >= bail,
  };
}

export async function runCollected(
  options: FileOptions,
  report: ReturnType<typeof createReport>,
  store: SnapshotStore,
  save: () => SnapshotSummary,
): Promise<void> {
  await withTree(async (root) => {
    if (root.tasks.length === 0 && !options.passWithNoTests) {
      throw new Error("No test found in this file");
    }
    await runTree(root, {
      ...options,
      shouldStop: report.shouldStop,
      onRerun: (test) => store.rewind(test),
      onShuffle: () => report.send({ type: "shuffle" }),
      onTaskEnd(task, outcome) {
        store.endTask(task, outcome);
        report.taskEnd(task, outcome);
      },
    });
  });
  // No test has asked for its snapshots, so they would all look obsolete.
  if (options.list) return;
  const summary = save();
  report.send({ type: "snapshots", summary });
  if (options.updateMode === "none" && summary.obsolete.length > 0) {
    throw new Error("This file has obsolete snapshots. Run with -u to remove them.");
  }
}
