import { type ChildProcess, execFile, spawnSync } from "node:child_process";
import { join } from "node:path";

/** Whether a process can lead a group of its own. Windows has no such thing. */
export const HAS_GROUPS = process.platform !== "win32";

/** Kills a process, and all that it has started. A host that `isExiting` cannot wait. */
export function killTree(child: ChildProcess, isExiting = false): void {
  if (!HAS_GROUPS) return killByParentage(child, isExiting);
  try {
    process.kill(-child.pid!, "SIGKILL");
  } catch {
    // It has gone already.
  }
}

function killByParentage(child: ChildProcess, isExiting: boolean): void {
  // Once it has gone, its number may belong to a stranger.
  if (child.exitCode !== null || child.signalCode) return;
  const taskkill = join(process.env.SystemRoot ?? "C:/Windows", "System32/taskkill.exe");
  const args = ["/pid", `${child.pid}`, "/t", "/f"];
  // Should taskkill fail, the process itself must still go.
  const finish = (): void => void child.kill("SIGKILL");
  if (!isExiting) return void execFile(taskkill, args, { windowsHide: true }, finish);
  spawnSync(taskkill, args, { windowsHide: true });
  finish();
}
