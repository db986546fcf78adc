import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { glob, isDynamicPattern } from "tinyglobby";
import { readJson } from "../loader/assets.ts";
import { toError, UsageError } from "../shared/errors.ts";
import { realPath } from "../shared/paths.ts";
import { CONFIG_NAME } from "./parent-config.ts";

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
  return [...paths, ...places.sort()].map((each) => realPath(each));
}

export function nameOfFolder(folder: string): string {
  const manifest = join(folder, "package.json");
  try {
    return (existsSync(manifest) && Object(readJson(manifest)).name) || basename(folder);
  } catch (error) {
    throw new UsageError(toError(error).message);
  }
}
