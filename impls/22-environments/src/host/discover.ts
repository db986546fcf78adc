import { readFileSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { glob } from "tinyglobby";
import type { Config } from "./config.ts";
import { UsageError } from "./usage-error.ts";

/** Resolves to sorted paths, relative to the root. */
export async function discover(config: Config, filters: string[]): Promise<string[]> {
  const { root, dir, include, exclude } = config;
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
  const found = [...new Set([...(await search(include)), ...sources])];
  const all = found.map((path) => relative(root, path).replaceAll(sep, "/"));
  const parts = filters.flatMap((filter) => spellingsOf(filter, root));
  const names = all.filter(
    (name) =>
      parts.length === 0 || parts.some((part) => name.toLowerCase().includes(part)),
  );
  if (names.length > 0 || config.passWithNoTests) return names.sort();

  const lines = [`No test files found in ${dir}`, `  include: ${include.join(", ")}`];
  if (filters.length > 0) lines.push(`  filters: ${filters.join(", ")}`);
  throw new UsageError(lines.join("\n"));
}

/** A filter is a piece of a path, or a whole path as the shell would complete it. */
function spellingsOf(filter: string, root: string): string[] {
  const asPath = relative(root, resolve(filter));
  const ending = asPath && /[/\\]$/.test(filter) ? "/" : "";
  return [filter, asPath + ending].map((text) => text.replaceAll(sep, "/").toLowerCase());
}
