import { statSync } from "node:fs";
import { dirname } from "node:path";
import { toError, UsageError } from "../shared/errors.ts";
import { combineOptions } from "./combine.ts";
import { findConfigFile, toUserConfig } from "./config-file.ts";
import { mergeConfig, type UserConfig } from "./define.ts";
import type { Config, GivenOptions } from "./options/index.ts";
import { ROOT_ONLY } from "./options/projects.ts";
import { loadProjectFile } from "./parent-config.ts";
import { passesProjectFilter } from "./project-filter.ts";
import { findProjectPaths, nameOfFolder } from "./project-paths.ts";
import { findTestFiles } from "./test-files.ts";

/** The root's config: its file, what that said, and what came of it. */
interface Root {
  path: string | undefined;
  user: UserConfig;
  config: Config;
}

/** Gives a config for each project. What it learns on the way goes into the last argument. */
export async function listProjects(
  root: Root,
  flags: GivenOptions,
  { sources, unsupported }: { sources: string[]; unsupported: Set<string> },
): Promise<Config[]> {
  const shared = Object.fromEntries(
    Object.entries(flags).filter(([name]) => !ROOT_ONLY.test(name)),
  );
  // These add to a project's own, which its tests cannot do without.
  const added = {
    setupFiles: flags.setupFiles && root.config.setupFiles,
    snapshotSerializers: flags.snapshotSerializers && root.config.snapshotSerializers,
    alias: flags.alias,
  };
  const visited = new Set<string>();

  function create(own: UserConfig, base: string, name: string, file = base): Config[] {
    try {
      const all = mergeConfig({ test: added }, own);
      const project = combineOptions(all, shared, base, unsupported);
      return [{ name, ...project, setupFiles: [...new Set(project.setupFiles)] }];
    } catch (error) {
      // A fault in a project that is left out must not stop the others.
      const label = Object(own.test?.name).label ?? own.test?.name ?? name;
      if (!own.test?.projects && !passesProjectFilter(String(label), root.config.project))
        return [];
      throw new UsageError(`In a project of ${file}: ${toError(error).message}`);
    }
  }

  /** `chain` has the config files whose lists have led here. */
  async function fromPath(place: string, chain: string[]): Promise<Config[]> {
    const isFolder = statSync(place).isDirectory();
    const file = isFolder ? findConfigFile(place) : place;
    // A config may list itself, to have tests of its own beside its projects.
    const isItself = chain.includes(file!);
    const key = `${file ?? place} ${isItself}`;
    if (visited.has(key)) return [];
    visited.add(key);

    const { config, sources: more } = await loadProjectFile(file);
    sources.push(...more);
    const folder = isFolder ? place : dirname(place);
    const [project] = create(config, folder, nameOfFolder(folder), file);
    if (!project || (!file && (await findTestFiles(project)).length === 0)) return [];
    return isItself ? [project] : expand(config, project, [...chain, file!]);
  }

  async function expand(
    own: UserConfig,
    config: Config,
    chain: string[],
  ): Promise<Config[]> {
    if (!config.projects) return [config];
    const found: Config[] = [];
    const file = chain.at(-1) ?? config.root;
    for (const [index, entry] of config.projects.entries()) {
      if (typeof entry === "string") continue;
      const inline = await fromInline(entry, own, config);
      found.push(...create(inline, config.root, String(index), file));
    }
    const patterns = config.projects.filter((entry) => typeof entry === "string");
    const places = await findProjectPaths(patterns, config.root);
    if (places.length === 0 && patterns.length === config.projects.length)
      throw new UsageError(`test.projects matches no project, in ${file}`);
    for (const place of places) found.push(...(await fromPath(place, chain)));
    return found;
  }

  async function fromInline(
    entry: unknown,
    parent: UserConfig,
    config: Config,
  ): Promise<UserConfig> {
    const { extends: source = true, ...own } = await toUserConfig(
      entry,
      "An entry of test.projects",
    );
    if (!source) return own;
    const file = typeof source === "string" && findConfigFile(config.root, source);
    if (!file) return mergeConfig(inheritable(parent, config.globalSetup), own);
    const base = await loadProjectFile(file);
    sources.push(...base.sources);
    const globalSetup = file === root.path ? [] : base.config.test?.globalSetup;
    return mergeConfig(inheritable(base.config, globalSetup), own);
  }

  return expand(root.user, root.config, root.path ? [root.path] : []);
}

/** What an inline project takes from the config that it extends. */
function inheritable(config: UserConfig, globalSetup: unknown): UserConfig {
  const none = { root: undefined, projects: undefined, name: undefined };
  return { ...config, root: undefined, test: { ...config.test, ...none, globalSetup } };
}
