import { dirname, join, resolve } from "pathe";
import { Buffer } from "./buffer.ts";
import { addFolder, change, files, folders, under } from "./disk.ts";

// As much of node:fs as the stages, their examples and the checks use.

const descriptors: string[] = [];
const random = Math.random;

function refuse(code: string, reason: string, path: string): never {
  throw Object.assign(new Error(`${code}: ${reason}, '${path}'`), { code, path });
}

function existsSync(path: string): boolean {
  return files.has(resolve(path)) || folders.has(resolve(path));
}

function realpathSync(path: string): string {
  if (!existsSync(path)) refuse("ENOENT", "no such file or directory", path);
  return resolve(path);
}

function read(path: string): string {
  return files.get(realpathSync(path)) ?? refuse("EISDIR", "it is a directory", path);
}

function write(path: string, text: string): void {
  realpathSync(dirname(resolve(path)));
  if (folders.has(resolve(path))) refuse("EISDIR", "it is a directory", path);
  change(resolve(path), text);
}

function appendFileSync(path: string, data: string | Uint8Array): void {
  write(path, (files.get(resolve(path)) ?? "") + Buffer.from(data).toString());
}

export const fs = {
  existsSync,
  realpathSync: Object.assign(realpathSync, { native: realpathSync }),
  appendFileSync,
  readFileSync(path: string, options?: string | { encoding?: string }): string | Buffer {
    const encoding = typeof options === "string" ? options : options?.encoding;
    return encoding ? read(path) : Buffer.from(read(path));
  },
  writeFileSync(target: string | number, data: string | Uint8Array): void {
    if (typeof target === "number") appendFileSync(descriptors[target]!, data);
    else write(target, Buffer.from(data).toString());
  },
  openSync(path: string, flags = "r"): number {
    if (flags !== "w")
      refuse("ENOTSUP", 'the playground opens files only with "w"', path);
    write(path, "");
    return descriptors.push(resolve(path)) - 1;
  },
  /** What is written is on the disk at once, so there is nothing to flush. */
  closeSync: (descriptor: number): void => void delete descriptors[descriptor],
  statSync(path: string, { throwIfNoEntry = true } = {}): object | undefined {
    if (!throwIfNoEntry && !existsSync(path)) return undefined;
    const isFile = files.has(realpathSync(path));
    return { mode: 0o644, isFile: () => isFile, isDirectory: () => !isFile };
  },
  /** This disk has no permissions to change. */
  chmodSync: (path: string): void => void realpathSync(path),
  mkdirSync(path: string): void {
    for (let above = resolve(path); !folders.has(above); above = dirname(above))
      if (files.has(above)) refuse("ENOTDIR", "not a directory", path);
    addFolder(resolve(path));
  },
  mkdtempSync(prefix: string): string {
    const path = prefix + random().toString(36).slice(2, 8);
    addFolder(resolve(path));
    return path;
  },
  readdirSync(path: string): string[] {
    const paths = under(realpathSync(path), [...files.keys(), ...folders]);
    return paths.filter((name) => !name.includes("/")).sort();
  },
  renameSync(from: string, to: string): void {
    write(to, read(from));
    if (resolve(from) !== resolve(to)) change(resolve(from), undefined);
  },
  rmSync(path: string, { force = false, recursive = false } = {}): void {
    if (force && !existsSync(path)) return;
    const target = realpathSync(path);
    if (files.has(target)) return change(target, undefined);
    if (!recursive) refuse("EISDIR", "it is a directory", path);
    for (const name of under(target, files.keys())) change(join(target, name), undefined);
    for (const name of under(target, folders)) folders.delete(join(target, name));
    folders.delete(target);
  },
};

export const fsPromises = Object.fromEntries(
  Object.entries<Function>(fs).map(([name, call]) => [
    name.replace(/Sync$/, ""),
    async (...args: unknown[]) => call(...args),
  ]),
);
