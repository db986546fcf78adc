import { existsSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { isFromNpm, isInstalled } from "./installed.js";
import { alone, LOCK } from "./lock.js";
import { LaunchError, run } from "./process.js";
import { listWorkspaces, readManifest, ROOT } from "./project.js";

export async function ensureInstalled() {
  if (!existsSync(LOCK) && isInstalled()) return;
  await alone(async () => {
    if (isInstalled()) return;
    if (isFromNpm()) removePackages();
    await install();
    if (isInstalled()) return;
    // pnpm trusts its own records, and so does not mend every kind of damage.
    removePackages();
    await install();
    if (!isInstalled())
      throw new LaunchError(
        "After the install, a package is still missing or Bun does not start. Are install scripts turned off?",
      );
  });
}

async function install() {
  const { packageManager } = readManifest();
  console.error(`Installing the course's packages with ${packageManager}…`);
  const npm = ["exec", "--yes", "--prefer-offline", `--package=${packageManager}`];
  const pnpm = ["pnpm", "install", "--frozen-lockfile"];
  const ending = await runNpm([...npm, "--", ...pnpm], {
    cwd: ROOT,
    // In CI, pnpm asks no questions.
    env: { ...process.env, CI: "true" },
    // The script's own output may be going to a file.
    stdio: ["ignore", 2, 2],
  });
  if (ending.code !== 0)
    throw new LaunchError(
      "The install did not finish. Run the same command to try again.",
      ending,
    );
}

function runNpm(args, options) {
  const { npm_execpath: script = "" } = process.env;
  if (basename(script) === "npm-cli.js")
    return run([process.execPath, script, ...args], options);
  if (process.platform !== "win32") return run(["npm", ...args], options);
  // npm.cmd needs a shell. None of these arguments needs quotes.
  return run([["npm", ...args].join(" ")], { ...options, shell: true });
}

function removePackages() {
  for (const folder of listWorkspaces()) {
    const modules = join(folder, "node_modules");
    try {
      rmSync(modules, { recursive: true, force: true, maxRetries: 3 });
    } catch ({ code }) {
      throw new LaunchError(
        `Could not clear ${modules} for a new install (${code}). Stop what is using it, and try again.`,
      );
    }
  }
}
