import { dirname } from "node:path";
import { realPath } from "../shared/paths.ts";
import { combineOptions } from "./combine.ts";
import { findConfigFile } from "./config-file.ts";
import { mergeConfig, type UserConfig } from "./define.ts";
import type { Config, GivenOptions } from "./options/index.ts";
import { toFolder } from "./options/run.ts";
import { loadProjectFile } from "./parent-config.ts";
import { filterProjects } from "./project-filter.ts";
import { createProjectReader } from "./project-reader.ts";
import { listProjects } from "./projects.ts";

export interface WorkspaceRequest {
  flags: GivenOptions;
  /** Merged over the config file. The flags win over both. */
  overrides?: UserConfig;
  isFileRead?: boolean;
  /** Options of the caller's that were not understood. */
  unsupported?: Set<string>;
}

/** All that a config file and the flags describe. */
export interface Workspace {
  /** What concerns the run as a whole: reporters, workers and so on. */
  config: Config;
  /** What test files are found and run by. With no `projects` option, that same config. */
  projects: Config[];
  /** Every file that was run to make the configs. */
  sources: string[];
  unsupported: Set<string>;
}

export async function loadWorkspace(request: WorkspaceRequest): Promise<Workspace> {
  const { flags, overrides = {}, isFileRead = true } = request;
  const start = toFolder(flags.root ?? String(overrides.root ?? "."));
  const named = isFileRead ? findConfigFile(start, flags.config) : undefined;
  const path = named && realPath(named);
  const { config: written, sources, isChild } = await loadProjectFile(path, flags.mode);
  const user = mergeConfig(written, overrides);
  const unsupported = new Set(request.unsupported);
  // A child has the root that it would have as a project, wherever we were started.
  const base = isChild ? dirname(path!) : ".";
  const config = combineOptions(
    user,
    flags.root ? { ...flags, root: start } : flags,
    base,
    unsupported,
  );

  const root = { user, config, chain: path ? [path] : [] };
  const reader = createProjectReader(root, flags, { sources, unsupported });
  const listed = await listProjects(root, reader);
  const projects = filterProjects(listed, config.project);
  return { config, projects, sources, unsupported };
}
