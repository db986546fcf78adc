import { readFileSync } from "node:fs";
import { glob } from "tinyglobby";
import { exactPath } from "../shared/paths.ts";
import type { Config } from "./options/index.ts";

/** One test file, and the project to run it in. */
export interface Spec {
  project: Config;
  path: string;
  /** Relative to the root, with forward slashes. */
  name: string;
  /** It is for the compiler. A file that is also run has a second spec. */
  isTypeTest?: boolean;
  /** If given, only the tests and suites at these lines run. */
  lines?: number[];
}

/** Resolves to absolute paths, sorted. */
export async function findTestFiles(config: Config): Promise<string[]> {
  if (config.typecheck?.only) return [];
  const sources = (await search(config, config.includeSource ?? [])).filter((path) =>
    readFileSync(path, "utf8").includes("import.meta.vitest"),
  );
  const paths = [...new Set([...(await search(config, config.include)), ...sources])];
  return paths.sort().map((path) => exactPath(path));
}

export async function findTypeTests(config: Config): Promise<string[]> {
  if (!config.typecheck) return [];
  const { include, exclude } = config.typecheck;
  const paths = await search({ ...config, exclude }, include);
  return paths.sort().map((path) => exactPath(path));
}

function search({ dir, exclude }: Config, patterns: string[]): Promise<string[]> {
  return glob(patterns, {
    cwd: dir,
    ignore: exclude,
    dot: true,
    absolute: true,
    expandDirectories: false,
  });
}
