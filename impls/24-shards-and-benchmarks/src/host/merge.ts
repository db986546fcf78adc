import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { toFolder } from "../config/options/run.ts";
import { BLOB_FORMAT, BLOB_VERSION, type BlobReport } from "../reporters/blob.ts";
import { Broadcast } from "../reporters/broadcast.ts";
import { UsageError } from "../shared/errors.ts";
import type { Reporter } from "../shared/reporter.ts";
import { type RunResult, testsOf } from "../shared/results.ts";
import { refuseOtherCode } from "./stale-blobs.ts";

/** The reports in a folder, which must be those of every shard of one run, once each. */
export function readBlobs(root: string, given: string): BlobReport[] {
  const folder = resolve(root, given);
  const names = existsSync(folder)
    ? readdirSync(toFolder(folder), { recursive: true, encoding: "utf8" })
    : [];
  const blobs = names
    .filter((name) => name.endsWith(".json"))
    .map((name) => readBlob(join(folder, name), root));
  if (blobs.length === 0) throw new UsageError(`There are no reports in ${folder}`);

  const shards = blobs.map(({ run }) => run.shard);
  const { count, suite } = shards[0]!;
  if (shards.some((shard) => shard.count !== count || shard.suite !== suite))
    throw new UsageError(
      `The reports in ${folder} are not from one run: their shards or test files differ`,
    );
  for (let index = 1; index <= count; index++) {
    const copies = shards.filter((shard) => shard.index === index).length;
    if (copies !== 1)
      throw new UsageError(
        `Shard ${index}/${count} is ${copies ? "repeated" : "missing"} in ${folder}`,
      );
  }
  refuseOtherCode(root, shards);
  return blobs;
}

function readBlob(path: string, root: string): BlobReport {
  let text: string;
  let blob: Partial<BlobReport> | undefined;
  try {
    text = readFileSync(path, "utf8");
    blob = JSON.parse(text);
  } catch {
    throw new UsageError(`${path} is damaged, or its run did not end cleanly`);
  }
  if (blob?.format !== BLOB_FORMAT)
    throw new UsageError(`${path} is not a blob report of runlet's`);
  if (blob.version !== BLOB_VERSION)
    throw new UsageError(
      `${path} has format version ${blob.version}, and this runlet reads ${BLOB_VERSION}`,
    );
  if (!blob.run?.shard || !blob.logs) throw new UsageError(`${path} is damaged`);

  // The other machine may have had the project in another place.
  const from = blob.root!;
  return JSON.parse(text, (key, value) =>
    /^(path|file)$/.test(key) && typeof value === "string" && value.startsWith(from)
      ? join(root, value.slice(from.length).replaceAll("\\", "/"))
      : value,
  );
}

/** Tells the reporters what the shards were told, as if it had been one run. */
export async function replayBlobs(
  blobs: BlobReport[],
  reporters: Reporter[],
): Promise<RunResult> {
  const runs = blobs.map(({ run }) => run);
  const entries = blobs
    .flatMap(({ run, logs }) => run.files.map((file, at) => ({ file, logs: logs[at]! })))
    .sort((a, b) => (a.file.name < b.file.name ? -1 : 1));
  const run: RunResult = {
    files: entries.map(({ file }) => file),
    passed: runs.every(({ passed }) => passed),
    shard: { ...runs[0]!.shard, index: 1, count: 1 },
    startTime: Math.min(...runs.map(({ startTime }) => startTime)),
    duration: Math.max(...runs.map(({ duration }) => duration)),
  };

  const events = new Broadcast(reporters);
  const names = run.files.map(({ name }) => name);
  events.send("onRunStart", names, run.files);
  for (const { file, logs } of entries) {
    events.send("onFileStart", file);
    for (const log of logs) events.send("onConsole", log, file);
    for (const test of testsOf(file)) events.send("onTestEnd", test, file);
    events.send("onFileEnd", file);
  }
  await events.drain();
  events.send("onRunEnd", { ...run });
  await events.finish();
  return run;
}
