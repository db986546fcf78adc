import { resolve } from "node:path";
import type { Config } from "../config/options/index.ts";
import { findTestFiles, type Spec } from "../config/test-files.ts";
import { UsageError } from "../shared/errors.ts";
import { realPath, relativeName, withSlashes } from "../shared/paths.ts";

export async function discover(config: Config, filters: string[]): Promise<Spec[]> {
  const { root, include } = config;
  const isWanted = toFilter(filters, root);
  const specs = (await findTestFiles(config))
    .map((path) => ({ path, name: relativeName(root, path) }))
    .filter(({ name }) => isWanted(name));
  if (specs.length > 0 || config.passWithNoTests) return specs;

  const lines = [`No test files found in ${root}`, `  include: ${include.join(", ")}`];
  if (filters.length > 0) lines.push(`  filters: ${filters.join(", ")}`);
  throw new UsageError(lines.join("\n"));
}

function toFilter(filters: string[], root: string): (name: string) => boolean {
  const parts = filters.flatMap((filter) => spellingsOf(filter, root));
  return (name) =>
    parts.length === 0 || parts.some((part) => name.toLowerCase().includes(part));
}

/** A filter is a piece of a path, or a whole path as the shell would complete it. */
function spellingsOf(filter: string, root: string): string[] {
  const ending = /[/\\]$/.test(filter) ? "/" : "";
  const names = [resolve(filter), realPath(filter)].map((path) =>
    relativeName(root, path),
  );
  return [withSlashes(filter), ...names.map((name) => name && name + ending)].map(
    (text) => text.toLowerCase(),
  );
}
