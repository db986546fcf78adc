// Code that is put into another file needs the imports and helpers that it had beside it.

import { posix } from "node:path";
import { replaceSpan, type Span } from "./functions.ts";
import {
  brokenLinks,
  isExportedBy,
  type Link,
  namesUsed,
  outline,
  resolveIn,
  type Unit,
} from "./outline.ts";
import { isCode } from "./parse.ts";
import type { Tree } from "./tree.ts";

/** Why a piece of code cannot go where it was meant to. */
export class Misfit extends Error {}

export interface Origin {
  tree: Tree;
  path: string;
  /** Whether a declaration there is the code's own helper, and so may be copied. */
  isHelper(name: string): boolean;
  /** Whether a helper's name may already stand for other code in the new file. */
  mayShareNames: boolean;
}

/**
 * Adds to the file `path` of `tree` what the span of the origin uses, or throws a Misfit.
 * With `only`, other names are left out.
 */
export function bringNeeds(
  tree: Tree,
  path: string,
  origin: Origin,
  span: Span,
  only?: Set<string>,
): void {
  const there = outline(origin.tree, origin.path);
  for (const name of namesUsed(origin.tree, origin.path, span).keys()) {
    const link = there.links.find(({ local }) => local === name);
    const unit = there.units.find(({ names }) => names.includes(name));
    if ((!link && !unit) || only?.has(name) === false) continue;
    const here = outline(tree, path);
    const ownUnit = here.units.find(({ names }) => names.includes(name));
    const ownLink = here.links.find(({ local }) => local === name);
    if (ownUnit || ownLink) {
      const isOther = unit
        ? origin.isHelper(name) && unit.text !== ownUnit?.text
        : ownLink && ownLink.imported !== link!.imported;
      if (isOther && !origin.mayShareNames)
        throw new Misfit(`the course has its own ${name} in that file`);
    } else if (link && !link.specifier.startsWith(".")) {
      addImport(tree, path, link);
    } else if (unit && origin.isHelper(name)) {
      copyUnit(tree, path, origin, unit);
    } else {
      const isType = link?.isType ?? unit!.key.startsWith("type ");
      const imported = link?.imported ?? name;
      const former = link
        ? resolveIn(origin.tree, origin.path, link.specifier)
        : origin.path;
      const source = findExporter(tree, imported, former);
      if (!source) throw new Misfit(`it uses ${name}, which is out of its reach here`);
      const specifier = specifierFor(path, source);
      addImport(tree, path, { specifier, imported, local: name, isType });
    }
  }
}

/** Puts the unit after the nearest one that came before it, since a const is not hoisted. */
export function copyUnit(tree: Tree, path: string, origin: Origin, unit: Unit): void {
  const here = outline(tree, path);
  const neighbour = outline(origin.tree, origin.path)
    .units.filter(({ end }) => end <= unit.start)
    .map(({ key }) => here.units.find((candidate) => candidate.key === key))
    .findLast(Boolean);
  insert(tree, path, neighbour?.end ?? here.importsEnd, unit.text, "\n\n");
  bringNeeds(tree, path, origin, unit);
}

/** The file that exports this name: the one that did, or else the only one that declares it. */
export function findExporter(
  tree: Tree,
  name: string,
  former?: string,
): string | undefined {
  if (former && tree.has(former) && isExportedBy(tree, former, name))
    return isCode(former) && brokenLinks(tree, former).length > 0 ? undefined : former;
  const paths = [...tree.keys()].filter(
    (path) =>
      isCode(path) &&
      tree.get(path)!.includes(name) &&
      outline(tree, path).units.some(
        (unit) => unit.isExported && unit.names.includes(name),
      ),
  );
  return paths.length === 1 ? paths[0] : undefined;
}

export function specifierFor(from: string, to: string): string {
  const relative = posix.relative(posix.dirname(from), to);
  return relative.startsWith(".") ? relative : `./${relative}`;
}

function addImport(tree: Tree, path: string, link: Omit<Link, "start">): void {
  const { imported, local, specifier, isType } = link;
  const named = imported === local ? `{ ${local} }` : `{ ${imported} as ${local} }`;
  const clause =
    imported === "default" ? local : imported === "*" ? `* as ${local}` : named;
  const line = `import ${isType ? "type " : ""}${clause} from "${specifier}";`;
  insert(tree, path, outline(tree, path).importsEnd, line, "\n");
}

function insert(tree: Tree, path: string, at: number, piece: string, gap: string): void {
  const spaced = at === 0 ? `${piece}\n\n` : gap + piece;
  tree.set(path, replaceSpan(tree.get(path)!, { start: at, end: at }, spaced));
}
