import { resolve } from "node:path";
import { findTestFiles, findTypeTests, type Spec } from "../config/test-files.ts";
import type { Workspace } from "../config/workspace.ts";
import { UsageError } from "../shared/errors.ts";
import { realPath, relativeName, withSlashes } from "../shared/paths.ts";
import { findLines, hasLine } from "./line-filters.ts";

export async function discover(
  { config, projects }: Workspace,
  filters: string[],
): Promise<Spec[]> {
  const isWanted = toFilter(filters, config.root);
  const all: Spec[] = [];
  for (const project of projects) {
    for (const path of await findTestFiles(project)) {
      const name = relativeName(config.root, path);
      all.push({ project, path, name });
    }
    for (const path of await findTypeTests(project)) {
      const name = relativeName(config.root, path);
      all.push({ project, path, name, isTypeTest: true });
    }
  }
  const linesIn = findLines(filters.filter(hasLine), all, config.root);
  const specs = all
    .map((spec) => ({ ...spec, lines: linesIn.get(spec) }))
    .filter(({ name, lines }) => lines || isWanted(name));
  if (specs.length > 0 || config.passWithNoTests) return specs;

  const lines = projects.map(
    ({ dir, include, typecheck }) =>
      `No test files found in ${dir}` +
      (typecheck?.only ? "" : `\n  include: ${include.join(", ")}`) +
      (typecheck ? `\n  typecheck.include: ${typecheck.include.join(", ")}` : ""),
  );
  if (filters.length > 0) lines.push(`  filters: ${filters.join(", ")}`);
  throw new UsageError(lines.join("\n") || "--project leaves no project to run");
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
