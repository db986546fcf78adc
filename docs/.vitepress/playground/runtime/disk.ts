import { dirname, resolve } from "pathe";
import { send } from "./channel.ts";

/** The text of each file, by its absolute path. */
export const files = new Map<string, string>();
export const folders = new Set(["/", "/tmp"]);

export function addFolder(path: string): void {
  if (folders.has(path)) return;
  folders.add(path);
  addFolder(dirname(path));
}

/** Puts a file there, and tells nobody. */
export function mount(path: string, text: string): void {
  files.set(path, text);
  addFolder(dirname(path));
}

/** Writes or removes a file. Whoever started this worker hears of it at once. */
export function change(path: string, text: string | undefined): void {
  if (text === undefined) files.delete(path);
  else mount(path, text);
  send({ type: "file", path, text });
}

/** Those of the paths that are inside the folder, relative to it. */
export function under(folder: string, paths: Iterable<string>): string[] {
  const prefix = resolve(folder).replace(/\/?$/, "/");
  return [...paths]
    .filter((path) => path.startsWith(prefix) && path !== prefix)
    .map((path) => path.slice(prefix.length));
}
