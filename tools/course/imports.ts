import { posix } from "node:path";
import { parseSync } from "oxc-parser";
import type { Tree } from "./tree.ts";

export interface Import {
  from: string;
  /** A path in the tree, or the name of a package or of one of Node's modules. */
  to: string;
  /** Such an import is erased, and loads nothing when the code runs. */
  isTypeOnly: boolean;
}

/** For each node, those that it points to. */
export type Arrows = Map<string, Set<string>>;

export function listImports(source: Tree): Import[] {
  return [...source].flatMap(([from, text]) =>
    specifiersIn(from, text).map(([specifier, isTypeOnly]) => ({
      from,
      to: specifier.startsWith(".") ? posix.join(from, "..", specifier) : specifier,
      isTypeOnly,
    })),
  );
}

function specifiersIn(path: string, text: string): [string, boolean][] {
  const found: [string, boolean][] = [];
  function visit(node: any): void {
    if (typeof node !== "object" || node === null) return;
    // `declare module` adds to another file's types, and so depends on it.
    const named = node.type === "TSModuleDeclaration" ? node.id : node.source;
    const isTypeOnly =
      node.type?.startsWith("TS") || (node.importKind ?? node.exportKind) === "type";
    if (typeof named?.value === "string") found.push([named.value, isTypeOnly]);
    Object.values(node).forEach(visit);
  }
  visit(parseSync(path, text).program);
  return found;
}

/** A file's own folder. A file directly in src stands for itself. */
export function folderOf(path: string): string {
  const folder = posix.dirname(path);
  return folder === "src" ? path : folder;
}

/** The same, but that a folder takes in the folders inside it. */
export function partOf(path: string): string {
  return path.split("/").slice(0, 2).join("/");
}

/** The imports within src, as arrows between the groups that the files belong to. */
export function toArrows(imports: Import[], groupOf = (path: string) => path): Arrows {
  const arrows: Arrows = new Map();
  for (const { from, to } of imports) {
    const [start, end] = [groupOf(from), groupOf(to)];
    if (to.startsWith("src/") && start !== end)
      arrows.set(start, (arrows.get(start) ?? new Set<string>()).add(end));
  }
  return arrows;
}

/** Every node that arrows lead to from this one. It is among them only if on a circle. */
export function reachableFrom(start: string, arrows: Arrows): Set<string> {
  const reached = new Set(arrows.get(start));
  for (const node of reached)
    for (const next of arrows.get(node) ?? []) reached.add(next);
  return reached;
}

export function onCircles(arrows: Arrows): string[] {
  return [...arrows.keys()]
    .filter((node) => reachableFrom(node, arrows).has(node))
    .sort();
}
