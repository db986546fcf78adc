import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { glob, isDynamicPattern } from "tinyglobby";
import { mergeConfig, type UserConfig } from "../config.ts";
import { readJson } from "../loader/assets.ts";
import { toError } from "../suite/errors.ts";
import { choose, isChosen } from "./choose.ts";
import { CONFIG_NAME, findConfigFile, loadConfigFile, toConfig } from "./config-file.ts";
import { type Config, configure, toFolder } from "./config.ts";
import { findTestFiles } from "./discover.ts";
import type { Flags } from "./flags.ts";
import { UsageError } from "./usage-error.ts";

export interface Workspace {
  /** What concerns the run as a whole: reporters, workers and so on. */
  config: Config;
  /** With no `projects` option, the only project is that same config. */
  projects: Config[];
  /** Every file that was run to make the configs. */
  sources: string[];
  unsupported: Set<string>;
}

/** These name places, and each project has its own. */
const ROOT_ONLY =
  /^(root|config|projects|name|dir|include|globalSetup|setupFiles|snapshotSerializers|alias)$/;

/** `overrides` is merged over the file. `given` wins over both. */
export async function loadWorkspace(
  given: Flags,
  overrides: UserConfig = {},
  isFileRead = true,
): Promise<Workspace> {
  const start = toFolder(given.root ?? String(overrides.root ?? "."));
  const named = isFileRead ? findConfigFile(start, given.config) : undefined;
  const path = named && realpathSync(named);
  const { config: written, sources, isChild } = await loadConfigFile(path);
  const unsupported = new Set<string>();
  const shared = Object.fromEntries(
    Object.entries(given).filter(([name]) => !ROOT_ONLY.test(name)),
  );
  const user = mergeConfig(written, overrides);
  const flags = given.root ? { ...given, root: start } : given;
  // A child has the root that it would have as a project, wherever we were started.
  const top = configure(user, flags, isChild ? dirname(path!) : ".", unsupported);
  // These add to a project's own, which its tests cannot do without.
  const added = {
    setupFiles: given.setupFiles && top.setupFiles,
    snapshotSerializers: given.snapshotSerializers && top.snapshotSerializers,
    alias: given.alias,
  };
  const visited = new Set<string>();

  function create(own: UserConfig, base: string, name: string, file = base): Config[] {
    try {
      const all = mergeConfig({ test: added }, own);
      const project = configure(all, shared, base, unsupported);
      return [{ name, ...project, setupFiles: [...new Set(project.setupFiles)] }];
    } catch (error) {
      // A fault in a project that is left out must not stop the others.
      const label = Object(own.test?.name).label ?? own.test?.name ?? name;
      if (!own.test?.projects && !isChosen(String(label), top.project)) return [];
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

    const { config, sources: more } = await loadConfigFile(file);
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
    const places = await findPlaces(patterns, config.root);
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
    const { extends: source = true, ...own } = await toConfig(
      entry,
      "An entry of test.projects",
    );
    if (!source) return own;
    const file = typeof source === "string" && findConfigFile(config.root, source);
    if (!file) return mergeConfig(inheritable(parent, config.globalSetup), own);
    const base = await loadConfigFile(file);
    sources.push(...base.sources);
    const globalSetup = file === path ? [] : base.config.test?.globalSetup;
    return mergeConfig(inheritable(base.config, globalSetup), own);
  }

  const projects = choose(await expand(user, top, path ? [path] : []), top.project);
  return { config: top, projects, sources, unsupported };
}

/** What an inline project takes from the config that it extends. */
function inheritable(config: UserConfig, globalSetup: unknown): UserConfig {
  const none = { root: undefined, projects: undefined, name: undefined };
  return { ...config, root: undefined, test: { ...config.test, ...none, globalSetup } };
}

/** The folders and config files that these paths and globs name. */
async function findPlaces(patterns: string[], root: string): Promise<string[]> {
  const globs = patterns.filter((pattern) => isDynamicPattern(pattern));
  const paths = patterns
    .filter((each) => !globs.includes(each))
    .map((each) => resolve(root, each));
  const missing = paths.find((each) => !existsSync(each));
  if (missing)
    throw new UsageError(`test.projects names ${missing}, which does not exist`);
  const matches = await glob(globs, {
    cwd: root,
    ignore: ["**/node_modules/**"],
    onlyFiles: false,
    expandDirectories: false,
    absolute: true,
  });
  // "packages/*" also matches a README. Code, though, may be a config with an odd name.
  const places = matches.filter((each) =>
    each.endsWith("/") ? resolve(each) !== root : CONFIG_NAME.test(each),
  );
  for (const each of matches.filter((match) => /(?<!\.d)\.[cm]?[jt]s$/.test(match))) {
    if (places.includes(each) || paths.includes(resolve(each))) continue;
    throw new UsageError(
      `A glob in test.projects matches ${each}, which is not named vitest.*.config.*. ` +
        'List it by its path, or leave it out with "!".',
    );
  }
  return [...paths, ...places.sort()].map((each) => realpathSync(each));
}

function nameOfFolder(folder: string): string {
  const manifest = join(folder, "package.json");
  try {
    return (existsSync(manifest) && Object(readJson(manifest)).name) || basename(folder);
  } catch (error) {
    throw new UsageError(toError(error).message);
  }
}
