import type { Spec } from "../config/test-files.ts";
import {
  loadWorkspace,
  type Workspace,
  type WorkspaceRequest,
} from "../config/workspace.ts";
import { Pool } from "../pool/pool.ts";
import type { Streams } from "../reporters/output.ts";
import type { Reporter } from "../shared/reporter.ts";
import type { RunResult } from "../shared/results.ts";
import { startGlobalSetup } from "./global-setup.ts";
import { readBlobs, replayBlobs } from "./merge.ts";
import { closeReporters, createReporters } from "./reporters.ts";
import { runFiles } from "./run-files.ts";
import { listScripts } from "./scripts.ts";
import { selectSpecs } from "./select.ts";
import { takeAll, takeShard } from "./shard.ts";
import { emptyOldBlob, hashSources } from "./stale-blobs.ts";
import type { TearDown } from "./supervise.ts";

/** All that can be asked of a run. */
export interface RunRequest extends WorkspaceRequest {
  filters: string[];
  streams: Streams;
}

export async function openWorkspace(request: RunRequest): Promise<Workspace> {
  emptyOldBlob(request.flags);
  const workspace = await loadWorkspace(request);
  const ignored = [...workspace.unsupported].join(", ");
  if (ignored)
    request.streams.stderr.write(`Warning: not supported, and ignored: ${ignored}\n`);
  return workspace;
}

export async function runOnce(
  workspace: Workspace,
  { filters, streams }: RunRequest,
): Promise<RunResult> {
  const { config } = workspace;
  const reporters = await createReporters(workspace, streams);
  const result = config.mergeReports
    ? await replayBlobs(readBlobs(config.root, config.mergeReports), reporters)
    : await runSpecs(await selectSpecs(workspace, filters), workspace, reporters);
  await closeReporters(reporters);
  return result;
}

async function runSpecs(
  selected: Spec[],
  workspace: Workspace,
  reporters: Reporter[],
): Promise<RunResult> {
  const { config } = workspace;
  const [specs, shard] =
    config.shard === undefined ? takeAll(selected) : takeShard(selected, config.shard);
  if (config.reporter.includes("blob")) shard.sources = hashSources(workspace, selected);
  const pool = new Pool();
  const projects = [...new Set(specs.map(({ project }) => project))];
  const scripts = config.list && config.filesOnly ? [] : listScripts(config, projects);
  const tearDown = await startGlobalSetup(scripts);
  // Workers go first, since a server waits for its clients before it closes.
  const finish: TearDown = () => pool.close().then(tearDown);
  return runFiles(specs, config, reporters, pool, shard, finish).finally(finish);
}
