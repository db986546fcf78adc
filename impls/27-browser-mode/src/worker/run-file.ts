import { relative } from "node:path";
import type { BrowserOptions } from "../browser/options.ts";
import type { Script } from "../coverage/counters.ts";
import { type EnvironmentOptions, openEnvironment } from "../environments/index.ts";
import { dropLedgers } from "../expect/ledger.ts";
import { undoEverything } from "../mock/vi.ts";
import type { Job } from "../protocol.ts";
import type { ConsoleLog, ErrorInfo, SnapshotSummary, TaskResult } from "../results.ts";
import type { UpdateMode } from "../snapshot/store.ts";
import { startTree } from "../suite/collect.ts";
import type { RunOptions } from "../suite/run.ts";
import { useFile } from "../suite/task-facts.ts";
import type { Options } from "../suite/tasks.ts";
import { asRunner, asTask, captureConsole } from "./console.ts";
import { guard } from "./guards.ts";
import { loadFile, type LoadOptions } from "./load.ts";
import { createReport, runCollected } from "./run-collected.ts";
import { FileSnapshots } from "./snapshots.ts";
import { parseStack } from "./stack.ts";

export interface FileOptions
  extends Omit<RunOptions, "onTaskEnd">, LoadOptions, EnvironmentOptions {
  browser?: BrowserOptions;
  snapshotPath?: string;
  pool: "reuse" | "forks";
  updateMode: UpdateMode;
  taskDefaults: Options;
}

export type FileEvent =
  | { type: "task-end"; result: TaskResult }
  | { type: "console"; log: ConsoleLog }
  | { type: "snapshots"; summary: SnapshotSummary }
  | { type: "coverage"; scripts: Script[] }
  | { type: "shuffle" }
  | { type: "error"; error: ErrorInfo };

/** Never rejects: whatever goes wrong is sent as an event. */
export async function runFile(
  { path, options, bail }: Job,
  onEvent: (event: FileEvent) => void,
): Promise<void> {
  const send = (event: FileEvent): void => asRunner(() => onEvent(event));
  const report = createReport(send, parseStack, bail);
  let closeEnvironment: (() => unknown) | undefined;

  async function loadAndRun(): Promise<void> {
    const snapshots = new FileSnapshots(path, options.updateMode, options.snapshotPath);
    dropLedgers();
    startTree(options.taskDefaults);
    useFile({ name: relative(options.root, path), filepath: path });
    closeEnvironment = openEnvironment(path, options);
    await loadFile(path, options);
    await runCollected({ ...options, aroundTask: asTask }, report, snapshots.store, () =>
      snapshots.save(),
    );
  }

  const onLog = (log: ConsoleLog): void => send({ type: "console", log });
  await captureConsole(onLog, () =>
    guard(report.error, loadAndRun)
      .finally(undoEverything)
      .finally(() => closeEnvironment?.()),
  ).catch(report.error);
}
