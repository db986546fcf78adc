import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { UsageError } from "../shared/errors.ts";
import { realPath } from "../shared/paths.ts";

/** What differs from the commit where this branch left `ref`, committed or not. */
export function changedSince(root: string, ref: string): string[] {
  function git(...args: string[]): string {
    const { status, stdout, stderr, error } = spawnSync("git", args, {
      cwd: root,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (status !== 0)
      throw new UsageError(
        `--changed needs git, which said: ${error?.message ?? stderr.trim()}`,
      );
    return stdout;
  }
  const top = realPath(git("rev-parse", "--show-toplevel").trim());
  const base = git("merge-base", "--end-of-options", ref, "HEAD").trim();
  const names =
    git("-C", top, "diff", "--name-only", "--no-renames", "-z", base) +
    git("-C", top, "ls-files", "--others", "--exclude-standard", "-z");
  return names
    .split("\0")
    .filter((name) => name && !name.includes("node_modules/"))
    .map((name) => resolve(top, name));
}
