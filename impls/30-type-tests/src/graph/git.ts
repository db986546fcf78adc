import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { UsageError } from "../shared/errors.ts";
import { realPath } from "../shared/paths.ts";

/** The paths in git's answer. Outside a repository, or with no git, there are none. */
function askGit(cwd: string, args: string[], input?: string): string[] {
  const options = { cwd, input, encoding: "utf8", maxBuffer: Infinity } as const;
  const { stdout } = spawnSync("git", [...args, "-z"], options);
  return stdout?.split("\0").filter(Boolean) ?? [];
}

export function ignoredAmong(folder: string, names: string[]): string[] {
  return askGit(folder, ["check-ignore", "--stdin"], names.join("\0"));
}

/** The topmost folders that git ignores, at or below this one. It does not look inside. */
export function ignoredFolders(folder: string): string[] {
  const flags = ["--others", "--ignored", "--exclude-standard", "--directory"];
  const listed = askGit(folder, ["ls-files", ...flags]).filter((name) =>
    name.endsWith("/"),
  );
  // That also lists a folder which only happens to hold nothing but ignored files.
  return ignoredAmong(folder, [folder, ...listed.map((name) => resolve(folder, name))]);
}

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
