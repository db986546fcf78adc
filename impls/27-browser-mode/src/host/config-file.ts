import { existsSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import type { UserConfig } from "../config.ts";
import { isObject } from "../expect/kinds.ts";
import type { Namespace } from "../loader/namespace.ts";
import { importModule } from "./import-module.ts";
import { UsageError } from "./usage-error.ts";

const NAMES = ["runlet", "vitest", "vite"].flatMap((stem) =>
  ["ts", "mts", "cts", "js", "mjs", "cjs"].map(
    (extension) => `${stem}.config.${extension}`,
  ),
);

export interface ConfigFile {
  config: UserConfig;
  /** The file, and the modules that it imported. */
  sources: string[];
  /** Whether it was built on the config of a folder above, which lists projects. */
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
  const { projects, ...test } = config.test ?? {};
  if (!Array.isArray(projects)) return { config, sources };

  const inherited = await projectsAbove(path, modules);
  if (!projects.some((entry) => inherited.includes(entry))) return { config, sources };
  const own = projects.filter((entry) => !inherited.includes(entry));
  if (own.length > 0) Object.assign(test, { projects: own });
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

/** The projects of each config that this one imported from a folder above its own. */
async function projectsAbove(
  path: string,
  modules: Map<string, Namespace>,
): Promise<unknown[]> {
  const found: unknown[] = [];
  for (const [id, exports] of modules) {
    if (!dirname(path).startsWith(dirname(id) + sep)) continue;
    const isCallable = /\.config\.\w+$/.test(id) && exports.default;
    const configs = isCallable ? [await toConfig(exports.default, id)] : [];
    for (const config of [...configs, ...Object.values(exports)])
      found.push(...[config?.test?.projects ?? []].flat());
  }
  return found;
}
