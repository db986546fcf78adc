import { readFileSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { glob } from "tinyglobby";
import type { Config } from "./config.ts";
import type { Workspace } from "./projects.ts";
import { UsageError } from "./usage-error.ts";

/** One file, to be run with one project's config. */
export interface Spec {
  project: Config;
  path: string;
  /** Relative to the workspace's root, with forward slashes. */
  name: string;
}

export async function findTestFiles(config: Config): Promise<string[]> {
  const { dir, include, exclude } = config;
  const search = (patterns: string[]): Promise<string[]> =>
    glob(patterns, {
      cwd: dir,
      ignore: exclude,
      dot: true,
      absolute: true,
      expandDirectories: false,
    });
  const sources = (await search(config.includeSource ?? [])).filter((path) =>
    readFileSync(path, "utf8").includes("import.meta.vitest"),
  );
  return [...new Set([...(await search(include)), ...sources])].sort();
}

export async function discover(
  { config, projects }: Workspace,
  filters: string[],
): Promise<Spec[]> {
  const parts = filters.flatMap((filter) => spellingsOf(filter, config.root));
  const specs: Spec[] = [];
  for (const project of projects) {
    for (const path of await findTestFiles(project)) {
      const name = relative(config.root, path).replaceAll(sep, "/");
      if (parts.length === 0 || parts.some((part) => name.toLowerCase().includes(part)))
        specs.push({ project, path: resolve(path), name });
    }
  }
  if (specs.length > 0 || config.passWithNoTests) return specs;

  const lines = projects.map(
    ({ dir, include }) =>
      `No test files found in ${dir}\n  include: ${include.join(", ")}`,
  );
  if (filters.length > 0) lines.push(`  filters: ${filters.join(", ")}`);
  throw new UsageError(lines.join("\n") || "--project leaves no project to run");
}

/** A filter is a piece of a path, or a whole path as the shell would complete it. */
function spellingsOf(filter: string, root: string): string[] {
  const asPath = relative(root, resolve(filter));
  const ending = asPath && /[/\\]$/.test(filter) ? "/" : "";
  return [filter, asPath + ending].map((text) => text.replaceAll(sep, "/").toLowerCase());
}
