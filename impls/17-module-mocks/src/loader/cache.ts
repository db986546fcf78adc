import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";
import { writeAtomically } from "../shared/disk.ts";

const { stringify } = JSON;
const { Buffer } = globalThis;
/** Each runtime has its own way to serialize, and so its own entries. */
const RUNTIME = process.versions.bun ? "bun" : "node";
const version = `${process.versions[RUNTIME]} ${process.arch}`;
const TOOLS = ["oxc-transform", "oxc-parser", "magic-string"];

/** In the nearest node_modules, which git ignores already, or else in the user's home. */
export function cacheFolder(root: string): string {
  if (existsSync(join(root, "node_modules")))
    return join(root, "node_modules", ".cache", "runlet");
  return dirname(root) === root
    ? join(homedir(), ".cache", "runlet")
    : cacheFolder(dirname(root));
}

let toolchain: number | undefined;

/** Changes when any of the code that does the compiling does: ours, or a library's. */
function describeToolchain(): number {
  const here = dirname(fileURLToPath(import.meta.url));
  const ours = readdirSync(here)
    .filter((name) => /\.[jt]s$/.test(name))
    .map((name) => join(here, name));
  const theirs = [...TOOLS.map((name) => `${name}/package.json`), "cjs-module-lexer"].map(
    (name) => createRequire(import.meta.url).resolve(name),
  );
  return [...ours, ...theirs].reduce((sum, path) => crc32(readFileSync(path), sum), 0);
}

export interface Entry {
  /** With the source, all that decided the code. Both are compared whole, and not by a hash. */
  settings: string;
  source: string;
  code: string;
}

/** An entry with what `make` gives. The cache only makes that faster: any trouble is a miss. */
export function cached(
  folder: string,
  { source, ...input }: { path: string; source: string },
  make: () => string,
): Entry {
  // One entry for each file, so that editing it does not fill the disk.
  const file = join(folder, `${RUNTIME}-${crc32(input.path)}-${input.path.length}`);
  const settings = stringify([(toolchain ??= describeToolchain()), version, input]);
  const found = readEntry(file);
  if (found?.settings === settings && found.source === source) return found;
  const entry = { settings, source, code: make() };
  writeEntry(file, entry);
  return entry;
}

/** The first four bytes are a checksum of the rest, so a damaged entry is as good as none. */
function readEntry(file: string): Entry | undefined {
  try {
    const bytes = readFileSync(file);
    const body = bytes.subarray(4);
    return bytes.readUInt32BE() === crc32(body) ? deserialize(body) : undefined;
  } catch {
    return undefined;
  }
}

function writeEntry(file: string, entry: Entry): void {
  try {
    const body = serialize(entry);
    const bytes = Buffer.concat([Buffer.alloc(4), body]);
    bytes.writeUInt32BE(crc32(body));
    writeAtomically(file, bytes);
  } catch {
    // Read-only, or full.
  }
}
