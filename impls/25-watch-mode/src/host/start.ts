import type { UserConfig } from "../config.ts";
import { selectSpecs } from "../graph/select.ts";
import type { Reporter } from "../reporters/reporter.ts";
import type { RunResult } from "../results.ts";
import type { Flags } from "./flags.ts";
import { withGlobalSetup } from "./global-setup.ts";
import { emptyOldBlob, readBlobs, replay } from "./merge.ts";
import type { Streams } from "./output.ts";
import { Pool } from "./pool.ts";
import { loadWorkspace, type Workspace } from "./projects.ts";
import { closeReporters, createReporters } from "./reporters.ts";
import { runFiles } from "./run.ts";
import { takeShard } from "./shard.ts";
import { setTestVariables } from "./variables.ts";

/** All that the command, or a caller of the API, can ask for. */
export interface Request {
  filters: string[];
  flags: Flags;
  streams: Streams;
  overrides?: UserConfig;
  isFileRead?: boolean;
  /** Options of the caller's that were not understood. */
  unsupported?: string[];
}

export async function openWorkspace(request: Request): Promise<Workspace> {
  setTestVariables();
  emptyOldBlob(request.flags);
  const workspace = await loadWorkspace(
    request.flags,
    request.overrides,
    request.isFileRead,
  );
  const unsupported = [...(request.unsupported ?? []), ...workspace.unsupported];
  if (unsupported.length > 0)
    request.streams.stderr.write(
      `Warning: not supported, and ignored: ${unsupported.join(", ")}\n`,
    );
  return workspace;
}

export async function runOnce(
  workspace: Workspace,
  request: Request,
): Promise<RunResult> {
  const reporters = await createReporters(workspace.config, request.streams);
  const result = await perform(workspace, request, reporters);
  await closeReporters(reporters);
  return result;
}

async function perform(
  workspace: Workspace,
  request: Request,
  reporters: Reporter[],
): Promise<RunResult> {
  const { config } = workspace;
  if (config.mergeReports)
    return replay(readBlobs(config.root, config.mergeReports), reporters);
  const [specs, shard] = takeShard(
    await selectSpecs(workspace, request.filters),
    config.shard,
  );
  const pool = new Pool();
  const run = (): Promise<RunResult> =>
    runFiles(specs, config, reporters, shard, pool).finally(() => pool.close());
  const projects = [...new Set(specs.map(({ project }) => project))];
  return config.list && config.filesOnly ? run() : withGlobalSetup(config, projects, run);
}
