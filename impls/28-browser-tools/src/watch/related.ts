import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { discover, type Spec } from "../host/discover.ts";
import type { Workspace } from "../host/projects.ts";
import { UsageError } from "../host/usage-error.ts";
import { changesEverything, selectAffected } from "./graph.ts";

/** The files to run: those that the filters match, narrowed by `related` or --changed. */
export async function selectSpecs(
  workspace: Workspace,
  filters: string[],
): Promise<Spec[]> {
  const { root, related, changed } = workspace.config;
  const specs = await discover(workspace, related ? [] : filters);
  if (!related && !changed) return specs;
  if (related && filters.length === 0)
    throw new UsageError("related needs the names of some source files");
  const paths = related
    ? filters.map((name) => findFile(root, name))
    : changedSince(root, changed!);
  const changes = paths.map((path) => ({ path }));
  return changesEverything(workspace, changes) ? specs : selectAffected(specs, changes);
}

/** No test is related to a misspelt name, and that would look like a pass. */
function findFile(root: string, name: string): string {
  const path = [resolve(name), resolve(root, name)].find((each) => existsSync(each));
  if (!path) throw new UsageError(`There is no file ${name}`);
  return realpathSync(path);
}

/** What differs from the commit where this branch left `ref`, committed or not. */
function changedSince(root: string, ref: string): string[] {
  function git(...args: string[]): string {
    const { status, stdout, stderr, error } = spawnSync("git", args, {
      cwd: root,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (status !== 0)
      throw new UsageError(
        `--changed needs git, which said: ${error?.message ?? stderr.trim()}`,
      );
    return stdout;
  }
  const top = git("rev-parse", "--show-toplevel").trim();
  const base = git("merge-base", "--end-of-options", ref, "HEAD").trim();
  const names =
    git("-C", top, "diff", "--name-only", "--no-renames", "-z", base) +
    git("-C", top, "ls-files", "--others", "--exclude-standard", "-z");
  return names
    .split("\0")
    .filter((name) => name && !name.includes("node_modules/"))
    .map((name) => resolve(top, name));
}
