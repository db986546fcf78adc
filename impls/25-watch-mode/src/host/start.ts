import type { UserConfig } from "../config.ts";
import type { RunResult } from "../results.ts";
import { selectSpecs } from "../watch/related.ts";
import type { Flags } from "./flags.ts";
import { withGlobalSetup } from "./global-setup.ts";
import { readBlobs, replay } from "./merge.ts";
import type { Streams } from "./output.ts";
import { Pool } from "./pool.ts";
import { loadWorkspace, type Workspace } from "./projects.ts";
import { createReporters } from "./reporters.ts";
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
  const { config } = workspace;
  const reporters = await createReporters(config, request.streams);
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
