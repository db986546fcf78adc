import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { toType } from "./hints.ts";
import { makeScratch, removeScratch } from "./scratch.ts";
import { CourseError, listStages, type Stage } from "./stages.ts";
import { changedPaths, readTree, type Tree, writeTree } from "./tree.ts";

const MARKER = /^<{7} /m;

/**
 * Merges what has changed in a stage since a commit into the next stage, then what has
 * changed in that one into the next, and so on. Carrying the same edit twice is harmless.
 */
export function carry(first: Stage, root: string, since: string): void {
  const stages = listStages(root).filter(({ number }) => number >= first.number);
  if (changedPaths(readCommitted(first, since), readShared(first)).length === 0) {
    throw new CourseError(
      `${first.name} has not changed since ${since}. For an edit that is already committed, add --since <commit>.`,
    );
  }
  for (const [index, to] of stages.slice(1).entries()) {
    const conflicts = carryOneStep(stages[index]!, to, since);
    if (conflicts.length === 0) continue;
    const flag = since === "HEAD" ? "" : ` --since ${since}`;
    throw new CourseError(
      `Stopped at ${to.name}:\n${conflicts.map((line) => `  ${line}\n`).join("")}` +
        `Settle that, then go on with: ${toType("course", `carry ${to.number}${flag}`)}`,
    );
  }
}

/** Examples and manifests belong to one stage each, so they are not carried. */
function isShared(path: string): boolean {
  return path.startsWith("src/") || path === "tsconfig.json";
}

function readShared({ folder }: Stage): Tree {
  return new Map([...readTree(folder)].filter(([path]) => isShared(path)));
}

function readCommitted({ folder }: Stage, commit: string): Tree {
  const git = (...args: string[]): string => {
    const { status, stdout, stderr, error } = spawnSync("git", args, {
      cwd: folder,
      encoding: "utf8",
    });
    if (status !== 0)
      throw new CourseError(`git ${args[0]} failed: ${error?.message ?? stderr}`);
    return stdout;
  };
  const paths = git("ls-tree", "-r", "-z", "--name-only", commit)
    .split("\0")
    .filter(isShared);
  return new Map(paths.map((path) => [path, git("show", `${commit}:./${path}`)]));
}

function carryOneStep(from: Stage, to: Stage, since: string): string[] {
  const [before, after, target] = [
    readCommitted(from, since),
    readShared(from),
    readShared(to),
  ];
  const conflicts: string[] = [];
  for (const path of changedPaths(before, after)) {
    const [base, edited, current] = [before.get(path), after.get(path), target.get(path)];
    if (MARKER.test(edited ?? ""))
      throw new CourseError(`${from.name}/${path} still has conflict markers`);
    if (edited === current) continue;

    if (edited === undefined) {
      if (current === base) rmSync(join(to.folder, path));
      else
        conflicts.push(
          `${path} was deleted in ${from.name}, but has changes of its own here`,
        );
    } else if (current === undefined && base !== undefined) {
      conflicts.push(
        `${path} is gone here: make the edit by hand wherever its code went`,
      );
    } else {
      const merged = merge(current ?? "", base ?? "", edited, [
        to.name,
        "before",
        from.name,
      ]);
      writeTree(to.folder, new Map([[path, merged]]));
      if (MARKER.test(merged)) conflicts.push(`${path} has a conflict, between markers`);
    }
    console.log(`${to.name}/${path}`);
  }
  return conflicts;
}

function merge(current: string, base: string, edited: string, labels: string[]): string {
  const cwd = makeScratch("carry");
  const texts = { current, base, edited };
  try {
    writeTree(cwd, new Map(Object.entries(texts)));
    const flags = labels.flatMap((label) => ["-L", label]);
    const args = ["merge-file", "--stdout", ...flags, ...Object.keys(texts)];
    const { status, stdout, stderr } = spawnSync("git", args, { cwd, encoding: "utf8" });
    // Up to 127, the status counts conflicts.
    if (status === null || status > 127)
      throw new CourseError(`git merge-file failed: ${stderr}`);
    return stdout;
  } finally {
    removeScratch(cwd);
  }
}
