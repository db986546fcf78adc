import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BUN, listWorkspaces, readManifest, ROOT, startedBy } from "./project.js";

const MODULES = join(ROOT, "node_modules");
/** pnpm writes this once it has linked every package. */
const INSTALLED_LOCKFILE = join(MODULES, ".pnpm", "lock.yaml");

/** Whether the packages are those of the lockfile, and all there. */
export function isInstalled() {
  return (
    !isFromNpm() && matchesLockfile() && wasFinished() && hasEveryPackage() && bunRuns()
  );
}

/** A plain `npm install` leaves out the stages, and takes no notice of the lockfile. */
export function isFromNpm() {
  return existsSync(join(MODULES, ".package-lock.json"));
}

function matchesLockfile() {
  if (!existsSync(INSTALLED_LOCKFILE)) return false;
  // pnpm checks this before it runs a script, and another version may write it differently.
  if (startedBy() === "pnpm") return true;
  return lastDocument(INSTALLED_LOCKFILE) === lastDocument(join(ROOT, "pnpm-lock.yaml"));
}

/** The lockfile starts with a YAML document about pnpm itself. */
function lastDocument(path) {
  const text = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  return text.split(/^---$/m).at(-1).trim();
}

/** pnpm writes this after the packages' own install scripts have run. */
function wasFinished() {
  return readdirSync(MODULES).some((name) => name.startsWith(".pnpm-workspace-state"));
}

function hasEveryPackage() {
  return listWorkspaces().every((folder) => {
    const { dependencies, devDependencies } = readManifest(folder);
    return Object.keys({ ...dependencies, ...devDependencies }).every((name) =>
      existsSync(join(folder, "node_modules", name, "package.json")),
    );
  });
}

/** Without its install script the file is a placeholder, and it may be another system's. */
function bunRuns() {
  return spawnSync(BUN, ["--version"], { stdio: "ignore" }).status === 0;
}
