import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { globSync } from "tinyglobby";
import type { Spec } from "../config/test-files.ts";
import type { Workspace } from "../config/workspace.ts";
import { affectsEveryTest, prepareGraph, selectAffected } from "../graph/affected.ts";
import { changedSince } from "../graph/git.ts";
import { UsageError } from "../shared/errors.ts";
import { realPath } from "../shared/paths.ts";
import { discover } from "./discover.ts";

/** The files to run: those that the filters match, narrowed to those that are affected. */
export async function selectSpecs(
  workspace: Workspace,
  filters: string[],
): Promise<Spec[]> {
  const { root, related, changed } = workspace.config;
  const specs = await discover(workspace, filters);
  if (!related && !changed) return specs;
  if (related?.length === 0)
    throw new UsageError("related needs the names of some source files");
  const changes =
    related?.flatMap((name) => findRelated(root, name)) ?? changedSince(root, changed!);
  if (affectsEveryTest(workspace, changes)) return specs;
  await prepareGraph(specs);
  return selectAffected(specs, changes);
}

/** No test is related to a misspelt name, and that would look like a pass. */
function findRelated(root: string, name: string): string[] {
  const found = [resolve(name), resolve(root, name)].find((each) => existsSync(each));
  if (!found) throw new UsageError(`There is no file ${name}`);
  const path = realPath(found);
  if (!statSync(path).isDirectory()) return [path];
  const ignore = ["**/node_modules/**", "**/.git/**"];
  return globSync("**", { cwd: path, dot: true, ignore }).map((each) =>
    resolve(path, each),
  );
}
