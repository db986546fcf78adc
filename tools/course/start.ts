import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { toType } from "./hints.ts";
import { recordFile } from "./record.ts";
import { BUN, CourseError, readManifest, type Stage, stageBefore } from "./stages.ts";
import { isLitter, readTree, type Tree, writeTree } from "./tree.ts";

const SKELETON =
  "// Your test runner starts here. Chapter 00 says what to write.\nexport {};\n";

/** Makes a folder in which to write the stage: a copy of the stage before it. */
export function startStage(stage: Stage, folder: string): void {
  if (!isUnused(folder)) {
    throw new CourseError(
      `${folder} is already in use, and was left alone.\n` +
        `Carry on there, or name another folder: ${toType("course", `start ${stage.number} <folder>`)}`,
    );
  }
  writeTree(
    folder,
    new Map([...startingTree(stage), recordFile({ chapter: stage.number })]),
  );
}

/** Whether there is nothing here, or nothing that anybody would miss. */
export function isUnused(folder: string): boolean {
  const found = statSync(folder, { throwIfNoEntry: false });
  const isUsers = (name: string): boolean => name !== ".git" && !isLitter(name);
  return !found || (found.isDirectory() && !readdirSync(folder).some(isUsers));
}

function startingTree(stage: Stage): Tree {
  const before = stageBefore(stage);
  const tree = before ? readTree(before.folder) : new Map([["src/index.ts", SKELETON]]);
  const [old, target] = [before && readManifest(before), readManifest(stage)];
  const manifest = {
    ...target,
    name: "my-runner",
    description: "My own test runner",
    scripts: old?.scripts ?? { example: "bun src/index.ts" },
    // The old code must still run while the new is being written.
    dependencies: { ...old?.dependencies, ...target.dependencies },
  };
  tree.set("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
  tree.set("tsconfig.json", readTree(stage.folder).get("tsconfig.json")!);
  tree.set(".gitignore", "node_modules/\n");
  return tree;
}

export function install(folder: string): void {
  const { status } = spawnSync(BUN, ["install"], { cwd: folder, stdio: "inherit" });
  if (status === 0) return;
  throw new CourseError(
    `The files are in ${folder}, but installing failed. Run "npm install" there.`,
  );
}
