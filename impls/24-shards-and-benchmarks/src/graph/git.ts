import { spawnSync } from "node:child_process";

/** The paths in git's answer. Outside a repository, or with no git, there are none. */
function askGit(cwd: string, args: string[], input?: string): string[] {
  const options = { cwd, input, encoding: "utf8", maxBuffer: Infinity } as const;
  const { stdout } = spawnSync("git", [...args, "-z"], options);
  return stdout?.split("\0").filter(Boolean) ?? [];
}

export function ignoredAmong(folder: string, names: string[]): string[] {
  return askGit(folder, ["check-ignore", "--stdin"], names.join("\0"));
}
