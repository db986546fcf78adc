// What a file declares, imports and exports, and which names a piece of it uses.

import { posix } from "node:path";
import { descendants, type Span } from "./functions.ts";
import { parse } from "./parse.ts";
import type { Tree } from "./tree.ts";

/** A statement at the top of a file, other than an import, with the comments above it. */
export interface Unit extends Span {
  /** The same for two versions of one statement. */
  key: string;
  names: string[];
  isExported: boolean;
  text: string;
}

/** One name that a file takes from another, or a whole module that it loads. */
export interface Link {
  specifier: string;
  /** The name in the other file: "default" and "*" too. */
  imported?: string;
  /** The name in this file. A re-export has none. */
  local?: string;
  isType: boolean;
  start: number;
}

export interface Outline {
  units: Unit[];
  links: Link[];
  exports: string[];
  /** Where the imports at the top of the file end. */
  importsEnd: number;
}

export function outline(tree: Tree, path: string): Outline {
  const text = tree.get(path) ?? "";
  const result: Outline = { units: [], links: [], exports: [], importsEnd: 0 };
  let previousEnd = 0;
  for (const statement of parse(path, text).body) {
    const start = previousEnd + text.slice(previousEnd).search(/\S/);
    // A comment at the end of the line belongs to the statement.
    const end = statement.end + /^( *\/\/.*)?/.exec(text.slice(statement.end))![0].length;
    previousEnd = end;
    if (statement.source) result.links.push(...linksOf(statement));
    if (statement.type === "ImportDeclaration") {
      if (result.units.length === 0) result.importsEnd = end;
      continue;
    }
    const node = statement.declaration ?? statement;
    const names = (node.declarations ?? [node]).flatMap(({ id }: any) => namesIn(id));
    const isExported = statement.type.startsWith("Export");
    if (isExported) result.exports.push(...exportsOf(statement, names));
    const key = keyOf(node, names, text);
    const last = result.units.at(-1);
    // The signatures of an overloaded function are one unit with its body.
    if (last?.key === key)
      Object.assign(last, { end, text: text.slice(last.start, end) });
    else
      result.units.push({
        key,
        names,
        isExported,
        start,
        end,
        text: text.slice(start, end),
      });
  }
  const seen = new Set<string>();
  for (const unit of result.units) {
    while (seen.has(unit.key)) unit.key += "'";
    seen.add(unit.key);
  }
  return result;
}

function keyOf(node: any, names: string[], text: string): string {
  if (names[0])
    return /^TS(Interface|Type)/.test(node.type) ? `type ${names[0]}` : names[0];
  if (node.source)
    return `export ${node.exportKind === "type" ? "type " : ""}from "${node.source.value}"`;
  return text
    .slice(node.start, node.end)
    .split(/[\n({=;]/)[0]!
    .trim();
}

function linksOf({ source, specifiers = [], start, ...statement }: any): Link[] {
  const isTypeIn = (node: any): boolean =>
    (node.importKind ?? node.exportKind) === "type";
  const whole = { specifier: source.value, isType: isTypeIn(statement), start };
  if (specifiers.length === 0) return [whole];
  return specifiers.map((node: any) => ({
    ...whole,
    ...(node.type === "ExportSpecifier"
      ? { imported: node.local.name }
      : {
          imported:
            node.imported?.name ?? (node.type.includes("Default") ? "default" : "*"),
          local: node.local.name,
        }),
    isType: whole.isType || isTypeIn(node),
    start: node.start,
  }));
}

function exportsOf(statement: any, names: string[]): string[] {
  if (statement.type === "ExportDefaultDeclaration") return ["default"];
  if (statement.type === "ExportAllDeclaration") return [statement.exported?.name ?? "*"];
  return [...names, ...statement.specifiers.map(({ exported }: any) => exported.name)];
}

/** The names that a pattern such as `{ a, b: [c] }` declares. */
function namesIn(pattern: any): string[] {
  if (!pattern) return [];
  if (pattern.type === "Identifier") return [pattern.name];
  const parts = pattern.properties ??
    pattern.elements ?? [pattern.left ?? pattern.argument ?? pattern.value];
  return parts.flatMap(namesIn);
}

/**
 * The names that a span uses and does not declare, each with its first offset. Scopes are
 * not told apart: a name that is declared anywhere in the span is left out.
 */
export function namesUsed(tree: Tree, path: string, span: Span): Map<string, number> {
  const nodes = parse(path, tree.get(path)!)
    .body.filter(({ start, end }: Span) => end > span.start && start < span.end)
    .flatMap((statement: any) => [statement, ...descendants(statement)])
    .filter(({ start, end }: Span) => start >= span.start && end <= span.end);
  const declared = new Set<string>();
  const labels = new Set<unknown>();
  const used = new Map<string, number>();
  for (const node of nodes) {
    for (const pattern of [node.id, node.param, ...(node.params ?? [])])
      for (const name of namesIn(pattern)) declared.add(name);
    if (!node.computed && !node.shorthand) labels.add(node.key).add(node.property);
    labels.add(node.label).add(node.exported).add(node.imported);
    if (node.source) for (const { local } of node.specifiers ?? []) labels.add(local);
    if (node.type === "Identifier" && !labels.has(node) && !used.has(node.name))
      used.set(node.name, node.start);
  }
  return new Map([...used].filter(([name]) => !declared.has(name)));
}

/** The file of the tree that a relative import names, however it spells the ending. */
export function resolveIn(
  tree: Tree,
  from: string,
  specifier: string,
): string | undefined {
  const path = posix.join(from, "..", specifier);
  const endings = ["", ".ts", ".tsx", ".js", "/index.ts", "/index.js"];
  return [
    ...endings.map((ending) => path + ending),
    path.replace(/js(x?)$/, "ts$1"),
  ].find((candidate) => tree.has(candidate));
}

export function isExportedBy(tree: Tree, path: string, name = "*"): boolean {
  if (name === "*" || !/\.[cm]?tsx?$/.test(path)) return true;
  const { exports } = outline(tree, path);
  return exports.includes(name) || exports.includes("*");
}

/** The relative imports of a file that lead to no file, or to no such export. */
export function brokenLinks(tree: Tree, path: string): Link[] {
  return outline(tree, path).links.filter(({ specifier, imported }) => {
    if (
      !specifier.startsWith(".") ||
      !posix.join(path, "..", specifier).startsWith("src")
    )
      return false;
    const target = resolveIn(tree, path, specifier);
    return !target || !isExportedBy(tree, target, imported);
  });
}

/** The same for two texts that differ only in layout, quotes and comments. */
export function shapeOf(tree: Tree, path: string, span: Span): string {
  const program = parse(path, tree.get(path)!);
  const nodes: Span[] = [];
  for (const node of descendants(program))
    if (node.start >= (nodes.at(-1)?.end ?? span.start) && node.end <= span.end)
      nodes.push(node);
  return JSON.stringify(nodes, (key, value) => {
    if (key === "start" || key === "end" || key === "raw") return undefined;
    return typeof value === "bigint" || value instanceof RegExp ? String(value) : value;
  });
}
