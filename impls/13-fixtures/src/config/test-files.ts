import { glob } from "tinyglobby";
import { exactPath } from "../shared/paths.ts";
import type { Config } from "./options/index.ts";

/** One test file. */
export interface Spec {
  path: string;
  /** Relative to the root, with forward slashes. */
  name: string;
}

/** Resolves to absolute paths, sorted. */
export async function findTestFiles(config: Config): Promise<string[]> {
  const paths = await search(config, config.include);
  return paths.sort().map((path) => exactPath(path));
}

function search({ root, exclude }: Config, patterns: string[]): Promise<string[]> {
  return glob(patterns, { cwd: root, ignore: exclude, dot: true, absolute: true });
}
