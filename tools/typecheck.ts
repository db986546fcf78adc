import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { listStages, ROOT } from "./course/stages.ts";

const tsc = join(ROOT, "node_modules", "typescript", "bin", "tsc");

// The code that runs in the reader's browser has other globals than the tools have.
const site = join(ROOT, "docs", ".vitepress");

for (const project of [ROOT, site, ...listStages().map(({ folder }) => folder)]) {
  const { status } = spawnSync("node", [tsc, "--project", project], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
