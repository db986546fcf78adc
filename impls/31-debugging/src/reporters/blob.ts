import { BLOB_FOLDER } from "../config/options/shards.ts";
import type { Reporter, ReporterContext } from "../shared/reporter.ts";
import type { ConsoleLog, FileResult, RunResult } from "../shared/results.ts";

export const BLOB_FORMAT = "runlet-blob";
export const BLOB_VERSION = 1;

export function blobPath(shard = "1/1"): string {
  return `${BLOB_FOLDER}/blob-${shard.replace(/\D/g, "-")}.json`;
}

/** All that a run told its reporters, so that they can be told again elsewhere. */
export interface BlobReport {
  format: typeof BLOB_FORMAT;
  version: number;
  /** Where the project was, on the machine that ran it. */
  root: string;
  run: RunResult;
  /** For each of the run's files, what it printed. */
  logs: ConsoleLog[][];
}

export function blobReporter({ root, output }: ReporterContext): Reporter {
  const logs = new Map<FileResult, ConsoleLog[]>();
  let text = "";
  return {
    onFileStart: (file) => logs.set(file, []),
    onConsole: (log, file) => logs.get(file)!.push(log),
    onRunEnd(run) {
      const blob: BlobReport = {
        format: BLOB_FORMAT,
        version: BLOB_VERSION,
        root,
        run,
        logs: run.files.map((file) => logs.get(file) ?? []),
      };
      text = JSON.stringify(blob);
    },
    // Not before, since a run whose tests have passed can still fail.
    onClose: () => output.write(text),
  };
}
