import { realpathSync } from "node:fs";
import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

// One file has many spellings: through a link, with either slash, and on Windows and macOS
// in any case. Paths are compared as text, so each that comes from outside is spelt here.

/** The source is TypeScript in folders. The built package is JavaScript in one. */
export const RUNNER_EXTENSION = extname(import.meta.url);
export const RUNNER_FOLDER = fileURLToPath(
  new URL(RUNNER_EXTENSION === ".ts" ? ".." : ".", import.meta.url),
);

/** Absolute, with links followed, and in the case that the disk has. It need not exist. */
export function realPath(...parts: string[]): string {
  const path = resolve(...parts);
  try {
    // Only the native one asks the disk for the case.
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

const IGNORES_CASE = process.platform !== "linux";

/** The same, but a link stays a link. */
export function exactPath(...parts: string[]): string {
  const path = resolve(...parts);
  const real = IGNORES_CASE ? realPath(path) : path;
  return real.toLowerCase() === path.toLowerCase() ? real : path;
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** What reports and globs call a file: the same on every system. */
export function relativeName(folder: string, path: string): string {
  return withSlashes(relative(folder, path));
}

export function isWithin(path: string, folder: string): boolean {
  return join(path, sep).startsWith(join(folder, sep));
}
