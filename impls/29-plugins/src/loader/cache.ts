import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeAtomically } from "../shared/disk.ts";
import { library } from "../shared/libraries.ts";

const { stringify } = JSON;
const TOOLS = ["oxc-transform", "oxc-parser", "magic-string"];

/** In the nearest node_modules, which git ignores already, or else in the user's home. */
export function cacheFolder(root: string): string {
  if (existsSync(join(root, "node_modules")))
    return join(root, "node_modules", ".cache", "runlet");
  return dirname(root) === root
    ? join(homedir(), ".cache", "runlet")
    : cacheFolder(dirname(root));
}

export function digest(text: string): string {
  return library("ohash/crypto").digest(text);
}

let toolchain: string | undefined;

/** Changes when any of the code that does the compiling does: ours, or a library's. */
function describeToolchain(): string {
  const here = dirname(fileURLToPath(import.meta.url));
  // Sorted, or Node and Bun would each take the other's entries for stale.
  const ours = readdirSync(here)
    .sort()
    .filter((name) => /\.[jt]s$/.test(name))
    .map((name) => join(here, name));
  const theirs = [...TOOLS.map((name) => `${name}/package.json`), "cjs-module-lexer"].map(
    (name) => createRequire(import.meta.url).resolve(name),
  );
  return digest([...ours, ...theirs].map((path) => readFileSync(path, "latin1")).join());
}

/** Gives what `make` gives. The cache can only make that faster: any trouble is a miss. */
export function cached(
  folder: string,
  input: { path: string },
  make: () => string,
): string {
  // One entry for each file, so that editing it does not fill the disk.
  const entry = join(folder, digest(input.path));
  const key = digest((toolchain ??= describeToolchain()) + stringify(input));
  // The seal covers the code too, so a damaged entry is as good as none.
  const seal = (code: string): string => digest(key + code);
  try {
    const text = readFileSync(entry, "utf8");
    const code = text.slice(text.indexOf("\n") + 1);
    if (text.startsWith(`${seal(code)}\n`)) return code;
  } catch {
    // Not there yet.
  }
  const code = make();
  try {
    writeAtomically(entry, `${seal(code)}\n${code}`);
  } catch {
    // Read-only, or full.
  }
  return code;
}
