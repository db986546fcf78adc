import { onTestFinished } from "bun:test";
import { makeScratch, removeScratch } from "../course/scratch.ts";
import { BUN, ROOT } from "../course/stages.ts";
import { writeTree } from "../course/tree.ts";

/** A new folder outside the checkout, with a space in its path. */
export function makeFolder(files: Iterable<[string, string]> = []) {
  const folder = makeScratch("tool test");
  onTestFinished(() => removeScratch(folder));
  writeTree(folder, new Map(files));
  return folder;
}

/** Without what npm or pnpm added, so that it is all one which of them runs the tests. */
export const plainEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(config_user_agent|execpath|lifecycle_event)|INIT_CWD)$/i.test(name),
  ),
);

export function bun(args, cwd = ROOT, env = {}) {
  const { exitCode, stdout, stderr } = Bun.spawnSync([BUN, ...args], {
    cwd,
    env: { ...plainEnv, NO_COLOR: "1", ...env },
  });
  return { code: exitCode, output: `${stdout}${stderr}` };
}

export const course = (...args) => bun(["tools/course.ts", ...args]);
