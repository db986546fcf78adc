import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../course/stages.ts";

/** Builds the site for a sub-path, where a link that forgets the base is a dead one. */
export function buildForTests(
  folder: string,
  source = "docs",
): { hasBuilt: boolean; log: string } {
  const vitepress = join(ROOT, "node_modules", "vitepress", "bin", "vitepress.js");
  const { status, stdout, stderr } = spawnSync(
    "node",
    [vitepress, "build", source, "--outDir", folder],
    { cwd: ROOT, env: { ...process.env, SITE_BASE: "/runlet/" }, encoding: "utf8" },
  );
  return { hasBuilt: status === 0, log: `${stdout}${stderr}` };
}
