import type { Config } from "../config/options/index.ts";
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
import { discover } from "./discover.ts";
import { startGlobalSetup } from "./global-setup.ts";
import { createReporters } from "./reporters.ts";
import { runFiles } from "./run-files.ts";
import { listScripts } from "./scripts.ts";
import type { TearDown } from "./supervise.ts";

/** All that can be asked of a run. */
export interface RunRequest extends WorkspaceRequest {
  filters: string[];
  streams: Streams;
}

export async function openWorkspace(request: RunRequest): Promise<Workspace> {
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
  return runSpecs(await discover(workspace, filters), config, reporters);
}

async function runSpecs(
  specs: Spec[],
  config: Config,
  reporters: Reporter[],
): Promise<RunResult> {
  const pool = new Pool();
  const projects = [...new Set(specs.map(({ project }) => project))];
  const tearDown = await startGlobalSetup(listScripts(config, projects));
  // Workers go first, since a server waits for its clients before it closes.
  const finish: TearDown = () => pool.close().then(tearDown);
  return runFiles(specs, config, reporters, pool, finish).finally(finish);
}
