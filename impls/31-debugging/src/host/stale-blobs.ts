import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { GivenOptions } from "../config/options/index.ts";
import type { Spec } from "../config/test-files.ts";
import type { Workspace } from "../config/workspace.ts";
import { selectAffected } from "../graph/affected.ts";
import { ignoredAmong } from "../graph/git.ts";
import { cacheFolder, digest } from "../loader/cache.ts";
import { BLOB_FORMAT, blobPath } from "../reporters/blob.ts";
import { readText, writeAtomically } from "../shared/disk.ts";
import { UsageError } from "../shared/errors.ts";
import { relativeName } from "../shared/paths.ts";
import type { ShardInfo } from "../shared/results.ts";

/** The config may be what fails, so this goes by the flags, and then by the note. */
export function emptyOldBlob(flags: GivenOptions, hasFailed = false): void {
  const { root = ".", shard, outputFile } = flags;
  if (flags.list || flags.mergeReports) return;
  if (!(flags.reporter?.includes("blob") ?? shard)) return;
  const noted = hasFailed ? readText(noteOf(shard)) : undefined;
  const name = outputFile?.blob ?? outputFile?.[""] ?? noted ?? blobPath(shard);
  const path = resolve(root, name);
  try {
    if (JSON.parse(readFileSync(path, "utf8")).format === BLOB_FORMAT)
      writeFileSync(path, "");
  } catch {
    // There is no blob to be mistaken for this run's.
  }
}

/** For a later run that cannot read the config, which may say where the blob goes. */
export function noteBlobPath(shard: string | undefined, path: string): void {
  try {
    writeAtomically(noteOf(shard), path);
  } catch {
    // The cache is read-only, or full.
  }
}

function noteOf(shard = "1/1"): string {
  return join(cacheFolder(process.cwd()), `blob-${digest(process.cwd() + shard)}`);
}

/** What git ignores is left out, since each machine may build it differently. */
export function hashSources(workspace: Workspace, specs: Spec[]): ShardInfo["sources"] {
  const { config, projects, sources } = workspace;
  const paths = [config, ...projects].flatMap((each) => each.globalSetup).concat(sources);
  selectAffected(specs, [], (path) => paths.push(path));
  const names = new Set(paths.map((path) => relativeName(config.root, path)));
  for (const name of ignoredAmong(config.root, [...names])) names.delete(name);
  return Object.fromEntries([...names].map((name) => [name, hashOf(config.root, name)]));
}

/** A file that the merge does not have is compared with the other shards' instead. */
export function refuseOtherCode(root: string, shards: ShardInfo[]): void {
  const hashes = new Map<string, string | undefined>();
  for (const { index, count, sources = {} } of shards) {
    for (const [name, hash] of Object.entries(sources)) {
      if (!hashes.has(name)) hashes.set(name, hashOf(root, name) ?? hash);
      if (hashes.get(name) !== hash)
        throw new UsageError(
          `Shard ${index}/${count} ran another version of ${name}. Run the shards again.`,
        );
    }
  }
}

/** Git may give each machine its own line ends. */
function hashOf(root: string, name: string): string | undefined {
  const path = resolve(root, name);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  return digest(readFileSync(path, "latin1").replaceAll("\r\n", "\n"));
}
