import { realPath } from "../shared/paths.ts";
import { combineOptions } from "./combine.ts";
import { findConfigFile, loadConfigFile } from "./config-file.ts";
import type { Config, GivenOptions } from "./options/index.ts";
import { toFolder } from "./options/run.ts";

export interface WorkspaceRequest {
  flags: GivenOptions;
}

/** All that a config file and the flags describe. */
export interface Workspace {
  /** What concerns the run as a whole: reporters, workers and so on. */
  config: Config;
  /** What test files are found and run by. So far the only project is that same config. */
  projects: Config[];
  unsupported: Set<string>;
}

export async function loadWorkspace({ flags }: WorkspaceRequest): Promise<Workspace> {
  const path = findConfigFile(toFolder(flags.root ?? "."), flags.config);
  const user = path ? await loadConfigFile(realPath(path), flags.mode) : {};
  const unsupported = new Set<string>();
  const config = combineOptions(user, flags, ".", unsupported);
  return { config, projects: [config], unsupported };
}
