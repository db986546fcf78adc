import { relative } from "node:path";
import { type EnvironmentOptions, openEnvironment } from "../environments/index.ts";
import { dropLedgers } from "../expect/ledger.ts";
import { undoEverything } from "../mock/vi.ts";
import type { ConsoleLog, ErrorInfo, SnapshotSummary, TaskResult } from "../results.ts";
import type { UpdateMode } from "../snapshot/store.ts";
import { startTree, withTree } from "../suite/collect.ts";
import { type RunOptions, runTree } from "../suite/run.ts";
import { useFile } from "../suite/task-facts.ts";
import type { Options, Outcome, Task } from "../suite/tasks.ts";
import { asRunner, asTask, captureConsole } from "./console.ts";
import { toErrorInfo } from "./error-info.ts";
import { guard } from "./guards.ts";
import { loadFile, type LoadOptions } from "./load.ts";
import { FileSnapshots } from "./snapshots.ts";

// The default, ten, can be used up by the runner's own frames.
Error.stackTraceLimit = 50;

export interface FileOptions
  extends Omit<RunOptions, "aroundTask" | "onTaskEnd">, LoadOptions, EnvironmentOptions {
  snapshotPath?: string;
  pool: "reuse" | "forks";
  updateMode: UpdateMode;
  taskDefaults: Options;
}

export type FileEvent =
  | { type: "task-end"; result: TaskResult }
  | { type: "console"; log: ConsoleLog }
  | { type: "snapshots"; summary: SnapshotSummary }
  | { type: "shuffle" }
  | { type: "error"; error: ErrorInfo };

/** Never rejects: whatever goes wrong is sent as an event. */
export async function runFile(
  path: string,
  options: FileOptions,
  onEvent: (event: FileEvent) => void,
): Promise<void> {
  const send = (event: FileEvent): void => asRunner(() => onEvent(event));

  function sendError(thrown: unknown, how?: string): void {
    const error = toErrorInfo(thrown);
    if (how) error.message = `${how}: ${error.message}`;
    send({ type: "error", error });
  }

  function onTaskEnd(task: Task, { status, errors, duration }: Outcome): void {
    // The root of the tree is the file itself.
    if (!task.suite) return errors.forEach((error) => sendError(error));
    const { type, path, site, rank, retries, meta } = task;
    const infos = errors.map((error) => toErrorInfo(error, site));
    const result = { type, path, status, errors: infos, duration, rank, retries, meta };
    send({ type: "task-end", result });
  }

  let closeEnvironment: (() => unknown) | undefined;

  async function loadAndRun(): Promise<void> {
    const snapshots = new FileSnapshots(path, options.updateMode, options.snapshotPath);
    dropLedgers();
    startTree(options.taskDefaults);
    useFile({ name: relative(options.root, path), filepath: path });
    closeEnvironment = openEnvironment(path, options);
    await loadFile(path, options);
    await withTree(async (root) => {
      if (root.tasks.length === 0 && !options.passWithNoTests) {
        throw new Error("No test found in this file");
      }
      await runTree(root, {
        ...options,
        aroundTask: asTask,
        onRerun: (test) => snapshots.store.rewind(test),
        onShuffle: () => send({ type: "shuffle" }),
        onTaskEnd(task, outcome) {
          snapshots.store.endTask(task, outcome);
          onTaskEnd(task, outcome);
        },
      });
    });
    // No test has asked for its snapshots, so they would all look obsolete.
    if (options.list) return;
    const summary = snapshots.save();
    send({ type: "snapshots", summary });
    if (options.updateMode === "none" && summary.obsolete.length > 0) {
      throw new Error("This file has obsolete snapshots. Run with -u to remove them.");
    }
  }

  const onLog = (log: ConsoleLog): void => send({ type: "console", log });
  await captureConsole(onLog, () =>
    guard(sendError, loadAndRun)
      .finally(undoEverything)
      .finally(() => closeEnvironment?.()),
  ).catch(sendError);
}
