import { applyPatch, createTwoFilesPatch, FILE_HEADERS_ONLY, parsePatch } from "diff";
import { CourseError, type Stage, stageBefore } from "./stages.ts";
import { changedPaths, readTree, type Tree } from "./tree.ts";

const NO_FILE = "/dev/null";

export function sourceOf(stage: Pick<Stage, "folder"> | undefined): Tree {
  return stage ? readTree(stage.folder, "src") : new Map();
}

/** What the stage changed, or, given a folder, how that folder differs from the stage. */
export function diffStage(stage: Stage, folder?: string): string {
  if (folder) return diffTrees(sourceOf(stage), sourceOf({ folder }));
  return diffTrees(sourceOf(stageBefore(stage)), sourceOf(stage));
}

export function diffTrees(before: Tree, after: Tree): string {
  const patches = changedPaths(before, after).map((path) =>
    createTwoFilesPatch(
      before.has(path) ? `a/${path}` : NO_FILE,
      after.has(path) ? `b/${path}` : NO_FILE,
      before.get(path) ?? "",
      after.get(path) ?? "",
      undefined,
      undefined,
      { context: 2, headerOptions: FILE_HEADERS_ONLY },
    ),
  );
  return patches.join("");
}

export function applyDiff(tree: Tree, diff: string): Tree {
  const result = new Map(tree);
  for (const patch of parsePatch(diff)) {
    const isRemoval = patch.newFileName === NO_FILE;
    const path = (isRemoval ? patch.oldFileName : patch.newFileName)!.slice("a/".length);
    const text = applyPatch(tree.get(path) ?? "", patch);
    if (text === false) throw new CourseError(`The patch no longer fits ${path}`);
    if (isRemoval) result.delete(path);
    else result.set(path, text);
  }
  return result;
}
