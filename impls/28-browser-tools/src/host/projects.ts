import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { glob, isDynamicPattern } from "tinyglobby";
import { refuseUnsupported, toInstances } from "../browser/options.ts";
import { mergeConfig, type UserConfig } from "../config.ts";
import { library } from "../libraries.ts";
import { readJson } from "../loader/assets.ts";
import { findConfigFile, loadConfigFile, toConfig } from "./config-file.ts";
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
const ROOT_ONLY = /^(root|config|projects|name|dir|include|globalSetup)$/;

/** `overrides` is merged over the file. `given` wins over both. */
export async function loadWorkspace(
  given: Flags,
  overrides: UserConfig = {},
  isFileRead = true,
): Promise<Workspace> {
  const start = toFolder(given.root ?? String(overrides.root ?? "."));
  const path = isFileRead ? findConfigFile(start, given.config) : undefined;
  const file = await loadConfigFile(path && realpathSync(path));
  const sources = [...file.sources];
  const unsupported = new Set<string>();
  const shared = Object.fromEntries(
    Object.entries(given).filter(([name]) => !ROOT_ONLY.test(name)),
  );

  async function fromPath(place: string): Promise<Config[]> {
    const isFolder = statSync(place).isDirectory();
    const [root, found] = isFolder
      ? [place, findConfigFile(place)]
      : [dirname(place), place];
    const { config, sources: more } = await loadConfigFile(found);
    sources.push(...more);
    const project = configure(config, { ...shared, root }, root, unsupported);
    project.name ??= nameOfFolder(root);
    // A config may list itself, to have tests of its own beside its projects.
    if (found && file.sources[0] === found) return [project];
    if (!found && (await findTestFiles(project)).length === 0) return [];
    return expand(config, project);
  }

  async function fromInline(
    entry: unknown,
    index: number,
    parent: UserConfig,
    { root }: Config,
  ): Promise<Config> {
    const { extends: source = true, ...own } = await toConfig(
      entry,
      "An entry of test.projects",
    );
    const named =
      typeof source === "string"
        ? await loadConfigFile(findConfigFile(root, source))
        : undefined;
    sources.push(...(named?.sources ?? []));
    const config = mergeConfig(inheritable(named?.config ?? (source ? parent : {})), own);
    const project = configure(config, shared, root, unsupported);
    project.name ??= String(index);
    return project;
  }

  async function expand(user: UserConfig, config: Config): Promise<Config[]> {
    if (!config.projects) return [config];
    const patterns = config.projects.filter((entry) => typeof entry === "string");
    const found: Config[] = [];
    for (const [index, entry] of config.projects.entries())
      if (typeof entry !== "string")
        found.push(await fromInline(entry, index, user, config));
    for (const place of await findPlaces(patterns, config.root)) {
      if (visited.has(place)) continue;
      visited.add(place);
      found.push(...(await fromPath(place)));
    }
    return found;
  }

  const visited = new Set<string>();
  const user = mergeConfig(file.config, overrides);
  // A child has the root that it would have as a project, wherever we were started.
  const root = file.isChild && !given.root ? dirname(path!) : given.root;
  const config = configure(
    user,
    root ? { ...given, root: resolve(root) } : given,
    resolve("."),
    unsupported,
  );
  const all = (await expand(user, config)).flatMap((each) =>
    toInstances(each, config, unsupported),
  );
  const projects = choose(all, config.project);
  for (const project of projects) refuseUnsupported(project, config);
  if (config.coverage && config.project)
    config.coverage.roots = projects.map((project) => project.root);
  return { config, projects, sources, unsupported };
}

/** What an inline project takes from the config that it extends. */
function inheritable({ root: _root, test = {}, ...rest }: UserConfig): UserConfig {
  const entries = Object.entries(test).filter(
    ([key]) => !/^(root|projects|name|globalSetup)$/.test(key),
  );
  return { ...rest, test: Object.fromEntries(entries) };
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
  // "packages/*" also matches a README.
  const places = matches.filter((each) =>
    /\/$|\b(runlet|vite|vitest)\.([^/]+\.)?config\.[^/]+$/.test(each),
  );
  return [...paths, ...places.sort()].map((each) => realpathSync(each));
}

function nameOfFolder(folder: string): string {
  const manifest = join(folder, "package.json");
  return (existsSync(manifest) && Object(readJson(manifest)).name) || basename(folder);
}

/** Applies --project, whose values may have a * in them, or a ! before them. */
function choose(projects: Config[], patterns: string[] = []): Config[] {
  const names = projects.map(({ name }) => name ?? "");
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice)
    throw new UsageError(`Two projects are named "${twice}". Give one a test.name.`);
  if (names.length === 0) throw new UsageError("test.projects matches no project");

  const matching = (pattern: string): string[] =>
    names.filter(
      (name, index) =>
        name === pattern ||
        projects[index]!.browser?.parent === pattern ||
        library("picomatch").isMatch(name, pattern || "/", { bash: true, nocase: true }),
    );
  const wanted = patterns.filter((pattern) => !pattern.startsWith("!"));
  const unknown = wanted.find((pattern) => matching(pattern).length === 0);
  if (unknown !== undefined)
    throw new UsageError(
      `No project matches "${unknown}". There are: ${names.join(", ")}`,
    );
  const included = wanted.length > 0 ? wanted.flatMap(matching) : names;
  const excluded = patterns.flatMap((pattern) =>
    pattern.startsWith("!") ? matching(pattern.slice(1)) : [],
  );
  return projects.filter(
    ({ name = "" }) => included.includes(name) && !excluded.includes(name),
  );
}
