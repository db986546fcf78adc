import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

/** The text of each file, by its path with forward slashes. */
export type Tree = Map<string, string>;

/** What a file manager leaves in a folder that it has shown. */
export function isLitter(name: string): boolean {
  return /^(\.DS_Store|\._.*|\.localized|Icon\r|(eh)?thumbs\.db|desktop\.ini|\.directory)$/i.test(
    name,
  );
}

export function readTree(folder: string, under = ""): Tree {
  const tree: Tree = new Map();
  if (!existsSync(join(folder, under))) return tree;
  for (const entry of readdirSync(join(folder, under), { withFileTypes: true })) {
    if (entry.name === "node_modules" || entry.name.startsWith(".")) continue;
    if (isLitter(entry.name)) continue;
    const path = under ? `${under}/${entry.name}` : entry.name;
    if (entry.isDirectory()) for (const file of readTree(folder, path)) tree.set(...file);
    else tree.set(path, decode(readFileSync(join(folder, path))));
  }
  return tree;
}

/** How an editor saved a file is no difference in its code. */
function decode(bytes: Buffer): string {
  return new TextDecoder().decode(bytes).replaceAll("\r\n", "\n");
}

export function writeTree(folder: string, tree: Tree): void {
  for (const [path, text] of tree) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

export function changedPaths(before: Tree, after: Tree): string[] {
  const paths = new Set([...before.keys(), ...after.keys()]);
  return [...paths].filter((path) => before.get(path) !== after.get(path)).sort();
}

export function readFileIn(folder: string, path: string): string | undefined {
  const file = join(folder, path);
  return existsSync(file) && statSync(file).isFile()
    ? decode(readFileSync(file))
    : undefined;
}
