import { toError, UsageError } from "../shared/errors.ts";
import { combineOptions } from "./combine.ts";
import { findConfigFile } from "./config-file.ts";
import { mergeConfig, type UserConfig } from "./define.ts";
import type { Config, GivenOptions } from "./options/index.ts";
import { ROOT_ONLY } from "./options/projects.ts";
import { loadProjectFile } from "./parent-config.ts";
import { passesProjectFilter } from "./project-filter.ts";

/** One config in the tree of projects. */
export interface ConfigNode {
  /** What its author wrote. */
  user: UserConfig;
  /** What came of that, with the flags and the defaults. */
  config: Config;
  /** The config files that have led here, from the root's to this node's own. */
  chain: string[];
}

export type ProjectReader = ReturnType<typeof createProjectReader>;

/** Reads the configs of one run's projects. What it learns goes into the last argument. */
export function createProjectReader(
  root: ConfigNode,
  flags: GivenOptions,
  { sources, unsupported }: { sources: string[]; unsupported: Set<string> },
) {
  const shared = Object.fromEntries(
    Object.entries(flags).filter(([name]) => !ROOT_ONLY.test(name)),
  );
  // These add to a project's own, which its tests cannot do without.
  const added = {
    setupFiles: flags.setupFiles && root.config.setupFiles,
    snapshotSerializers: flags.snapshotSerializers && root.config.snapshotSerializers,
    alias: flags.alias,
  };

  async function load(file: string | undefined): Promise<UserConfig> {
    const loaded = await loadProjectFile(file, flags.mode);
    sources.push(...loaded.sources);
    return loaded.config;
  }

  /** The config that `extends` names, with care that the root's global set-up runs once. */
  async function loadBase(source: unknown, parent: ConfigNode): Promise<UserConfig> {
    const file = typeof source === "string" && findConfigFile(parent.config.root, source);
    const base = file ? await load(file) : parent.user;
    const own = file ? base.test?.globalSetup : parent.config.globalSetup;
    const globalSetup = file === root.chain[0] ? [] : own;
    return { ...base, test: { ...base.test, globalSetup } };
  }

  function create(own: UserConfig, folder: string, name: string, file = folder) {
    try {
      const all = mergeConfig({ test: added }, own);
      const project = combineOptions(all, shared, folder, unsupported);
      return { name, ...project, setupFiles: [...new Set(project.setupFiles)] };
    } catch (error) {
      // A fault in a project that is left out must not stop the others.
      const label = Object(own.test?.name).label ?? own.test?.name ?? name;
      if (!own.test?.projects && !passesProjectFilter(String(label), root.config.project))
        return undefined;
      throw new UsageError(`In a project of ${file}: ${toError(error).message}`);
    }
  }

  return { load, loadBase, create, visited: new Set<string>() };
}
