import { spawnSync } from "node:child_process";
import { closeSync, cpSync, openSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { makeScratch, removeScratch } from "../course/scratch.ts";
import { BUN, lendPackages, ROOT, type Stage } from "../course/stages.ts";
import { readTree, type Tree, writeTree } from "../course/tree.ts";

export interface Demo {
  stage: Stage;
  /** Files to add to the copy of the stage. */
  extra: Tree;
  /** The arguments after `bun`. */
  args: string[];
  exitCode: number;
  /** A package to unpack into `package/`, as `npm pack` and `tar` would. */
  unpack?: string;
}

/** Runs a command in a copy of a stage, as a reader would in their own folder. */
export function runDemo({ stage, extra, args, exitCode, unpack }: Demo): string {
  const cwd = makeScratch("demo");
  try {
    writeTree(cwd, new Map([...readTree(stage.folder), ...extra]));
    lendPackages(stage, cwd);
    if (unpack)
      cpSync(realpathSync(join(ROOT, "node_modules", unpack)), join(cwd, "package"), {
        recursive: true,
      });
    const {
      GITHUB_ACTIONS: _github,
      NO_COLOR: _plain,
      NODE_ENV: _mode,
      ...env
    } = process.env;
    // One file for both streams keeps their lines in order.
    const log = openSync(join(cwd, ".log"), "a");
    const { status } = spawnSync(BUN, ["--no-install", ...args], {
      cwd,
      env: { ...env, CI: "false", FORCE_COLOR: "1" },
      stdio: ["ignore", log, log],
      timeout: 60_000,
    });
    closeSync(log);
    const output = readFileSync(join(cwd, ".log"), "utf8").replaceAll(cwd, "/my-runner");
    if (status === exitCode) return output.trimEnd();
    throw new Error(
      `bun ${args.join(" ")} should exit ${exitCode}, but exited ${status}:\n${output}`,
    );
  } finally {
    removeScratch(cwd);
  }
}
