import type { UserConfig } from "../config.ts";
import type { RunResult } from "../results.ts";
import { discover } from "./discover.ts";
import type { Flags } from "./flags.ts";
import { withGlobalSetup } from "./global-setup.ts";
import type { Streams } from "./output.ts";
import { loadWorkspace, type Workspace } from "./projects.ts";
import { createReporters } from "./reporters.ts";
import { runFiles } from "./run.ts";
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

export async function start(request: Request): Promise<RunResult> {
  const workspace = await openWorkspace(request);
  const { config } = workspace;
  const reporters = await createReporters(config, request.streams);
  const specs = await discover(workspace, request.filters);
  return withGlobalSetup(config, specs, () => runFiles(specs, config, reporters));
}
