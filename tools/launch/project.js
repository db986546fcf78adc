import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BUN = join(ROOT, "node_modules", "bun", "bin", "bun.exe");

export function readManifest(folder = ROOT) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The folders that pnpm installs into: the root, and each stage. */
export function listWorkspaces() {
  const stages = readdirSync(join(ROOT, "impls")).map((name) =>
    join(ROOT, "impls", name),
  );
  return [ROOT, ...stages].filter((folder) => existsSync(join(folder, "package.json")));
}

/** "npm", "pnpm", or whatever else started this script. */
export function startedBy() {
  return process.env.npm_config_user_agent?.split("/")[0];
}
