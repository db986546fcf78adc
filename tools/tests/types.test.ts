import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { lendPackages, listStages, ROOT } from "../course/stages.ts";
import { readTree, writeTree } from "../course/tree.ts";
import { makeFolder } from "./support.ts";

test("the newest stage's types accept good tests and refuse bad ones", () => {
  const stage = listStages().at(-1);
  const folder = makeFolder(readTree(stage.folder));
  lendPackages(stage, folder);
  const usage = readFileSync(join(import.meta.dirname, "fixtures", "usage.ts"), "utf8");
  writeTree(folder, new Map([["src/usage.ts", usage]]));
  const tsc = join(ROOT, "node_modules", "typescript", "bin", "tsc");
  const { stdout, exitCode } = Bun.spawnSync(["node", tsc, "--project", folder]);
  expect([String(stdout), exitCode]).toEqual(["", 0]);
});
