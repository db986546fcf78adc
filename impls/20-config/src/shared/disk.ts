import * as fs from "node:fs";
import { dirname } from "node:path";
import { wallTime } from "./clock.ts";
import { realPath } from "./paths.ts";

/** Keeps a byte-order mark, and refuses bytes that writing the text back would spoil. */
export function readText(path: string): string | undefined {
  if (!fs.existsSync(path)) return undefined;
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(
      fs.readFileSync(path),
    );
  } catch (cause) {
    throw new Error(`Cannot read ${path} as UTF-8 text`, { cause });
  }
}

/** A rename is all or nothing, so an interrupted run never leaves half a file. */
export function writeAtomically(path: string, text: string | Uint8Array): void {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  const target = existing ? realPath(path) : path;
  const temporary = `${target}.${process.pid}.tmp`;
  fs.mkdirSync(dirname(target), { recursive: true });
  try {
    fs.writeFileSync(temporary, text);
    if (existing) fs.chmodSync(temporary, existing.mode);
    rename(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** On Windows a rename fails while another program, such as a virus scanner, has the file. */
function rename(from: string, to: string, pause = 5): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if (pause > 1000 || !/^(EPERM|EACCES|EBUSY)$/.test(Object(error).code)) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    rename(from, to, pause * 2);
  }
}

/** Replaces a file's text, keeping the line ends and byte-order mark that it had. */
export function writeKeepingStyle(path: string, text: string): void {
  const old = readText(path) ?? "";
  const mark = old.startsWith("\uFEFF") && !text.startsWith("\uFEFF") ? "\uFEFF" : "";
  const isCrlf = old.includes("\r\n") && !text.includes("\r\n");
  writeAtomically(path, mark + (isCrlf ? text.replaceAll("\n", "\r\n") : text));
}

/** The coarsest disks count time in steps of this many milliseconds. */
const TICK = 2000;

/**
 * Differs after any write to the file: a program can set `mtime` back, but not `ctime`.
 * A file that has just been written has none, as a second write could share the tick.
 */
export function stampOf(path: string): string | undefined {
  const now = wallTime();
  const { ino, size, mtimeMs, ctimeMs } = fs.statSync(path);
  if (now - Math.max(mtimeMs, ctimeMs) <= TICK) return undefined;
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}
