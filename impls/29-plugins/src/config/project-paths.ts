import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { glob, isDynamicPattern } from "tinyglobby";
import { readJson } from "../loader/assets.ts";
import { toError, UsageError } from "../shared/errors.ts";
import { realPath } from "../shared/paths.ts";
import { CONFIG_NAME } from "./parent-config.ts";

const CODE = /(?<!\.d)\.[cm]?[jt]s$/;

/** The folders and config files that these paths and globs name. */
export async function findProjectPaths(
  patterns: string[],
  root: string,
): Promise<string[]> {
  const globs = patterns.filter((pattern) => isDynamicPattern(pattern));
  const paths = patterns
    .filter((each) => !globs.includes(each))
    .map((each) => resolve(root, each));
  const missing = paths.find((each) => !existsSync(each));
  if (missing)
    throw new UsageError(`test.projects names ${missing}, which does not exist`);

  for (const { path, isFolder } of await matchGlobs(globs, root)) {
    if (isFolder || CONFIG_NAME.test(path)) paths.push(path);
    else if (CODE.test(path) && !paths.includes(path)) throw strayCode(path);
  }
  return paths.map((path) => realPath(path));
}

async function matchGlobs(globs: string[], root: string) {
  const matches = await glob(globs, {
    cwd: root,
    ignore: ["**/node_modules/**"],
    onlyFiles: false,
    expandDirectories: false,
    absolute: true,
  });
  return matches
    .sort()
    .map((each) => ({ path: resolve(each), isFolder: each.endsWith("/") }))
    .filter(({ path }) => path !== root);
}

function strayCode(path: string): UsageError {
  return new UsageError(
    `A glob in test.projects matches ${path}, which is not named vitest.*.config.*. ` +
      'List it by its path, or leave it out with "!".',
  );
}

export function nameOfFolder(folder: string): string {
  const manifest = join(folder, "package.json");
  try {
    return (existsSync(manifest) && Object(readJson(manifest)).name) || basename(folder);
  } catch (error) {
    throw new UsageError(toError(error).message);
  }
}
