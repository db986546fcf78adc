import {
  closeSync,
  existsSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  watch,
} from "node:fs";
import { join } from "node:path";
import type { Need } from "./check.ts";
import { createProject } from "./command.ts";

// What only some machines can do. Where it is possible, we find out by trying.

export const IS_WINDOWS = process.platform === "win32";

export function signals(): Need {
  return { isMet: !IS_WINDOWS, what: "signals, which Windows does not have" };
}

/** Windows lets anyone make a junction, which is a link to a folder. */
export function links(): Need {
  const what = "a disk on which a folder can be linked";
  const { root } = createProject({ "real/file": "" });
  try {
    symlinkSync(join(root, "real"), join(root, "link"), "junction");
    return { isMet: true, what };
  } catch {
    return { isMet: false, what };
  }
}

export function git(): Need {
  return { isMet: Bun.which("git") !== null, what: "git on PATH" };
}

export function diskThatIgnoresCase(): Need {
  const isMet = existsSync(join(createProject({ name: "" }).root, "NAME"));
  return { isMet, what: "a disk that ignores case" };
}

export function diskThatLocksOpenFiles(): Need {
  const what = "a disk on which an open file cannot be replaced";
  const { root } = createProject({ old: "", new: "" });
  const held = openSync(join(root, "old"), "r");
  try {
    renameSync(join(root, "new"), join(root, "old"));
    return { isMet: false, what };
  } catch {
    return { isMet: true, what };
  } finally {
    closeSync(held);
  }
}

export function diskThatRemovesWatchedFolders(): Need {
  const what = "a disk on which a folder can be removed while it is watched";
  const { root } = createProject({ "outer/inner/file": "" });
  const watcher = watch(join(root, "outer/inner")).on("error", () => {});
  try {
    rmSync(join(root, "outer"), { recursive: true });
    return { isMet: true, what };
  } catch {
    return { isMet: false, what };
  } finally {
    watcher.close();
  }
}

export function processTrees(): Need {
  const isMet =
    !IS_WINDOWS || /\/T\b/i.test(`${Bun.spawnSync(["taskkill", "/?"]).stdout}`);
  return { isMet, what: "process groups, or a taskkill that has /T" };
}

export async function terminal(): Promise<Need> {
  return { isMet: (await tryTerminal()).includes("true"), what: "a pseudo-terminal" };
}

/** That of Windows redraws the screen with escape codes of its own. */
export async function verbatimTerminal(): Promise<Need> {
  const what = "a pseudo-terminal that adds nothing to the output";
  return { isMet: (await tryTerminal()) === "true", what };
}

async function tryTerminal(): Promise<string> {
  const code = "process.stdout.write(String(process.stdout.isTTY))";
  const closed = Promise.withResolvers<void>();
  let screen = "";
  try {
    const child = Bun.spawn([process.execPath, "-e", code], {
      timeout: 10_000,
      terminal: {
        data: (_, bytes) => void (screen += Buffer.from(bytes)),
        exit: () => closed.resolve(),
      },
    });
    await child.exited;
    await Promise.race([closed.promise, Bun.sleep(1000)]);
    child.terminal!.close();
  } catch {
    // There is none, so the screen is empty.
  }
  return screen;
}

/** Waits a while for the process to end. If it does not, it is killed. */
export async function isGone(pid: number): Promise<boolean> {
  for (let tries = 0; tries < 100; tries++) {
    if (!isRunning(pid)) return true;
    await Bun.sleep(20);
  }
  process.kill(pid, "SIGKILL");
  return false;
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A zombie has ended. In a container, nothing may ever collect it.
    return (
      process.platform !== "linux" ||
      !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"))
    );
  } catch (error) {
    if (/^(ESRCH|ENOENT)$/.test(Object(error).code)) return false;
    throw error;
  }
}
