import { dirname, resolve } from "node:path";
import { inspect } from "node:util";
import picomatch from "picomatch";
import type { Namespace } from "../loader/namespace.ts";
import { exactPath, relativeName } from "../shared/paths.ts";
import { findConfigFile, loadConfigFile, toUserConfig } from "./config-file.ts";
import type { UserConfig } from "./define.ts";

export const CONFIG_NAME = /\b(runlet|vite|vitest)\.([^/\\]+\.)?config\.[^/\\]+$/;

export interface ProjectFile {
  config: UserConfig;
  /** The file, and the modules that it imported. */
  sources: string[];
  /** Whether it was built on a config that lists it as a project. */
  isChild?: boolean;
}

/** Loads a config file, less what it must not inherit from a parent that lists it. */
export async function loadProjectFile(
  path: string | undefined,
  mode?: string,
): Promise<ProjectFile> {
  if (!path) return { config: {}, sources: [] };
  const modules = new Map<string, Namespace>();
  const config = await loadConfigFile(path, modules, mode);
  const sources = [path, ...modules.keys()];
  const parent = config.test?.projects && (await findParent(path, modules));
  if (!parent) return { config, sources };
  return { config: withoutInherited(config, parent), sources, isChild: true };
}

/** A child's config, less what makes sense only in its parent. */
function withoutInherited(child: UserConfig, parent: unknown): UserConfig {
  const inherited = projectsOf(parent).map(print);
  const own = projectsOf(child).filter((entry) => !inherited.includes(print(entry)));
  const projects = own.length > 0 ? own : undefined;
  const root = rootOf(child) === rootOf(parent) ? "." : rootOf(child);
  return { ...child, test: { ...child.test, root, projects } };
}

const print = (entry: unknown): string => inspect(entry, { depth: 9 });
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
    const main =
      isConfig && (await toUserConfig(exports.default, id).catch(() => undefined));
    const parent = [main, ...Object.values(exports)]
      .filter((config) => projectsOf(config).length > 0)
      .find((config) =>
        isListed(path, projectsOf(config), resolve(dirname(id), rootOf(config))),
      );
    if (parent) return parent;
  }
}

function isListed(path: string, entries: unknown[], root: string): boolean {
  const fromRoot = (to: string): string => relativeName(root, exactPath(root, to));
  const patterns = entries.filter((entry) => typeof entry === "string").map(fromRoot);
  const globs = patterns.filter((each) => each && !each.startsWith("!"));
  return [path, dirname(path)].some((place) => picomatch.isMatch(fromRoot(place), globs));
}
