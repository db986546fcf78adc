import { spawnSync } from "node:child_process";
import { closeSync, cpSync, openSync, readFileSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { makeScratch, removeScratch } from "../course/scratch.ts";
import { BUN, lendPackages, ROOT, type Stage } from "../course/stages.ts";
import { readTree, type Tree, writeTree } from "../course/tree.ts";
import { describeMachine } from "./machine.ts";
import { remember } from "./output-cache.ts";

export interface Demo {
  stage: Stage;
  /** Files to add to the copy of the stage. */
  extra: Tree;
  /** The arguments after `bun`. */
  args: string[];
  exitCode: number;
  /** A package to unpack into `package/`, as `npm pack` and `tar` would. */
  unpack?: string;
  /** The folder whose installed packages it uses, if not the stage's. */
  packagesOf?: string;
  /** The paths of other programs that the command starts. */
  programs?: string[];
}

export interface Keeping {
  /** The folder that keeps each command's output. Without one, every command is run. */
  cache?: string;
  /** Hears of a command that has to be run, before it starts. */
  onRun?(command: string): void;
}

/** What a command prints in a copy of a stage, as it would in a reader's own folder. */
export function runDemo(demo: Demo, { cache, onRun }: Keeping = {}): string {
  const { stage, extra, programs = [], ...command } = demo;
  const files = new Map([...readTree(stage.folder), ...extra]);
  const run = (): string => {
    onRun?.(`bun ${demo.args.join(" ")}`);
    return runInCopy(demo, files);
  };
  if (!cache) return run();
  const inputs = {
    command,
    files: [...files],
    packagesOf: stage.folder,
    machine: describeMachine(programs),
    method: readFileSync(join(ROOT, "tools", "site", "output.ts"), "utf8"),
  };
  return remember(cache, inputs, run);
}

function runInCopy(demo: Demo, files: Tree): string {
  const { stage, args, exitCode, unpack, packagesOf = stage.folder } = demo;
  const cwd = makeScratch("demo");
  try {
    writeTree(cwd, files);
    lendPackages({ folder: packagesOf }, cwd);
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
    const { status, error } = spawnSync(BUN, ["--no-install", ...args], {
      cwd,
      env: { ...env, CI: "false", FORCE_COLOR: "1" },
      stdio: ["ignore", log, log],
      timeout: 60_000,
    });
    closeSync(log);
    const output = readFileSync(join(cwd, ".log"), "utf8")
      .replaceAll(cwd, "/my-runner")
      .replaceAll(cwd.replaceAll(sep, "/"), "/my-runner");
    // A command that was stopped for its time may still end with the right code.
    if (status === exitCode && !error) return output.trimEnd();
    const ending = error ? `failed (${error.message})` : `exited ${status}`;
    throw new Error(
      `bun ${args.join(" ")} should exit ${exitCode}, but ${ending}:\n${output}`,
    );
  } finally {
    removeScratch(cwd);
  }
}
