import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { inspect } from "node:util";
import type { UserConfig } from "../config.ts";
import { isObject } from "../expect/kinds.ts";
import { library } from "../libraries.ts";
import type { Namespace } from "../loader/namespace.ts";
import { importModule } from "./import-module.ts";
import { UsageError } from "./usage-error.ts";

const NAMES = ["runlet", "vitest", "vite"].flatMap((stem) =>
  ["ts", "mts", "cts", "js", "mjs", "cjs"].map(
    (extension) => `${stem}.config.${extension}`,
  ),
);

export const CONFIG_NAME = /\b(runlet|vite|vitest)\.([^/\\]+\.)?config\.[^/\\]+$/;

export interface ConfigFile {
  config: UserConfig;
  /** The file, and the modules that it imported. */
  sources: string[];
  /** Whether it was built on a config that lists it as a project. */
  isChild?: boolean;
}

export function findConfigFile(root: string, named?: string): string | undefined {
  const candidates = named
    ? [resolve(root, named), resolve(named)]
    : NAMES.map((name) => join(root, name));
  const path = candidates.find((each) => existsSync(each));
  if (!path && named) throw new UsageError(`There is no config file ${candidates[0]}`);
  return path;
}

export async function loadConfigFile(path: string | undefined): Promise<ConfigFile> {
  if (!path) return { config: {}, sources: [] };
  const modules = new Map<string, Namespace>();
  const exports = await importModule(path, { root: dirname(path) }, modules);
  const config = await toConfig(exports.default, `The default export of ${path}`);
  const sources = [path, ...modules.keys()];
  const parent = config.test?.projects && (await findParent(path, modules));
  if (!parent) return { config, sources };

  // By looks, since a config that is a function makes new entries at each call.
  const looksOf = (entry: unknown): string => inspect(entry, { depth: 9 });
  const inherited = projectsOf(parent).map(looksOf);
  const own = projectsOf(config).filter((entry) => !inherited.includes(looksOf(entry)));
  const root = rootOf(config) === rootOf(parent) ? "." : rootOf(config);
  const test = { ...config.test, root, projects: own.length > 0 ? own : undefined };
  return { config: { ...config, test }, sources, isChild: true };
}

/** A config may be an object, a promise of one, or a function that gives either. */
export async function toConfig(given: unknown, what: string): Promise<UserConfig> {
  const config: unknown = await (typeof given === "function"
    ? given({ mode: "test", command: "serve" })
    : given);
  if (isObject(config) && !Array.isArray(config)) return config as UserConfig;
  throw new UsageError(`${what} must be a config object`);
}

const projectsOf = (config: any): unknown[] => [config?.test?.projects ?? []].flat();
const rootOf = (config: any): string => config?.test?.root ?? config?.root ?? ".";

/** Of the configs that this file imported, the one that lists it as a project. */
async function findParent(
  path: string,
  modules: Map<string, Namespace>,
): Promise<unknown> {
  // A folder's own config may take its list from a file beside it.
  const isMain = findConfigFile(dirname(path)) === path;
  for (const [id, exports] of modules) {
    if (id === path || (isMain && dirname(id) === dirname(path))) continue;
    const isConfig = CONFIG_NAME.test(id);
    const main = isConfig && (await toConfig(exports.default, id).catch(() => undefined));
    const parent = [main, ...Object.values(exports)]
      .filter((config) => projectsOf(config).length > 0)
      .find((config) =>
        isListed(path, projectsOf(config), resolve(dirname(id), rootOf(config))),
      );
    if (parent) return parent;
  }
}

function isListed(path: string, entries: unknown[], root: string): boolean {
  const fromRoot = (to: string): string =>
    relative(root, resolve(root, to)).replaceAll(sep, "/");
  const patterns = entries.filter((entry) => typeof entry === "string").map(fromRoot);
  const globs = patterns.filter((each) => each && !each.startsWith("!"));
  return [path, dirname(path)].some((place) =>
    library("picomatch").isMatch(fromRoot(place), globs),
  );
}
