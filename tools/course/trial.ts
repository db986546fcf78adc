// Runs checks on code that is in no folder: the reader's, with some of the course's in it.

import { existsSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { diffArrays } from "diff";
import { type Job, type Report, runChecks } from "./run-checks.ts";
import { makeScratch, removeScratch } from "./scratch.ts";
import { type Tree, writeTree } from "./tree.ts";

/** Each node_modules that code in the folder can import from, the nearest first. */
export function packagesAround(folder: string): string[] {
  const above = dirname(folder) === folder ? [] : packagesAround(dirname(folder));
  const own = join(folder, "node_modules");
  return existsSync(own) ? [own, ...above] : above;
}

/** In a failure, a place in the copy is given as the same place in `original`. */
export async function checkTree(
  tree: Tree,
  packages: string[],
  job: Omit<Job, "folder">,
  original = tree,
): Promise<Report> {
  const scratch = makeScratch("step");
  try {
    // One folder inside another for each node_modules, so that all are found, in order.
    let folder = scratch;
    for (const path of packages.toReversed()) {
      symlinkSync(path, join(folder, "node_modules"), "junction");
      folder = join(folder, "runner");
      writeTree(folder, new Map([["package.json", `{ "type": "module" }`]]));
    }
    writeTree(folder, tree);
    const report = await runChecks({ ...job, folder });
    for (const failure of report.failures)
      failure.happened = inOriginal(failure.happened, folder, tree, original);
    return report;
  } finally {
    removeScratch(scratch);
  }
}

function inOriginal(text: string, folder: string, copy: Tree, original: Tree): string {
  const [first, ...rest] = text.split(join(folder, "src"));
  const mended = rest.map((piece) =>
    `src${piece}`.replace(/^([^\s:]+):(\d+)/, (_, file: string, line: string) => {
      const path = file.replaceAll("\\", "/");
      const found = lineIn(original.get(path) ?? "", copy.get(path) ?? "", Number(line));
      return found ? `${path}:${found}` : `${path}, in the course's answer to a blank`;
    }),
  );
  return [first, ...mended].join("");
}

function lineIn(original: string, copy: string, line: number): number | undefined {
  let [inOld, inNew] = [0, 0];
  for (const { added, removed, value } of diffArrays(
    original.split("\n"),
    copy.split("\n"),
  )) {
    if (!removed && line <= inNew + value.length)
      return added ? undefined : inOld + line - inNew;
    if (!added) inOld += value.length;
    if (!removed) inNew += value.length;
  }
  return undefined;
}
