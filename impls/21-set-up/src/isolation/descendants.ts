import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { pid, platform } from "node:process";

/** Whether a child that has ended left a process in our group, which only the host can end. */
export function hasDescendants(): boolean {
  if (platform === "win32") return false;
  const isOther = (id: string): boolean => Number(id) > 0 && Number(id) !== pid;
  if (platform === "linux") return readdirSync("/proc").filter(isOther).some(isInGroup);
  const { error, stdout } = spawnSync("pgrep", ["-g", `${pid}`], { encoding: "utf8" });
  return error !== undefined || stdout.split("\n").some(isOther);
}

function isInGroup(id: string): boolean {
  try {
    // After the name come the state, which is Z once it has ended, the parent and the group.
    const stat = readFileSync(`/proc/${id}/stat`, "latin1");
    return new RegExp(`\\) [^Z] \\d+ ${pid} `).test(stat);
  } catch {
    return false;
  }
}
