import type MagicString from "magic-string";
import { library } from "../shared/libraries.ts";
import { hoist } from "./hoist.ts";
import { type AstNode, eachChild, namesDeclared, walk } from "./scopes.ts";
import { throwSyntaxError } from "./transpile.ts";

/** Taken at start-up, since a test may replace it and then import something. */
const { stringify } = JSON;

/** What a module's import and export statements say. */
interface Linkage {
  /** A statement for each module to load, in order. */
  loads: string[];
  /** For each imported name, the expression that reads it. */
  imports: Map<string, string>;
  /** For each exported name, a local name or an expression. */
  exports: Map<string, string>;
}

export function parseModule(path: string, code: string): AstNode {
  const { program, errors } = library("oxc-parser").parseSync(path, code, {
    lang: "js",
    sourceType: "module",
  });
  throwSyntaxError(errors, path, (offset) => code.slice(0, offset));
  return program;
}

/** Turns a module into a function that takes its links to the world as `__runlet`. */
export function rewrite(program: AstNode, code: string): MagicString {
  const { text, linkage } = unlinkAll(program, code);

  const steps = putInOrder(linkage.loads, hoist(program, text, linkage.imports));

  // In a cycle, a variable may be read before it exists. Vite gives undefined for that.
  const getters = [...linkage.exports].map(([name, local]) => {
    const read = linkage.imports.get(local) ?? local;
    return `__runlet.export(${stringify(name)}, () => { try { return ${read}; } catch {} });`;
  });
  // Two functions, so that the module may declare a `require` of its own.
  const opening =
    '(__runlet, require, __filename, __dirname, module, exports) => async function () { "use strict";';
  return text.prepend([opening, ...getters, ...steps, ""].join("\n")).append("\n}");
}

/** The statements that a module runs before its own first line. */
function putInOrder(loads: string[], hoisted: string[]): string[] {
  // Hoisted code needs `vi`, and must come before everything else.
  const early = loads.filter(loadsRunner);
  const late = loads.filter((load) => !loadsRunner(load));
  return [...early, ...hoisted, ...late];
}

function loadsRunner(load: string): boolean {
  return /import\("(vitest|runlet)"\)/.test(load);
}

function unlinkAll(
  program: AstNode,
  code: string,
): { text: MagicString; linkage: Linkage } {
  const text = new (library("magic-string").default)(code);
  const linkage: Linkage = { loads: [], imports: new Map(), exports: new Map() };
  if (program.hashbang) text.overwrite(0, 2, "//");
  for (const statement of program.body) unlink(statement, text, linkage);
  redirect(program, text, linkage.imports);
  return { text, linkage };
}

function nameOf(node: AstNode): string {
  return node.name ?? node.value;
}

/** The expression that reads an export: `__import0.roll`, or `__import0["a b"]`. */
function member(from: string, name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name)
    ? `${from}.${name}`
    : `${from}[${stringify(name)}]`;
}

/** Adds a statement that loads a module. Returns the variable that holds its namespace. */
function addLoad(specifier: string, { loads }: Linkage): string {
  const from = `__import${loads.length}`;
  loads.push(`const ${from} = await __runlet.import(${stringify(specifier)});`);
  return from;
}

/** Takes an import or export statement out of the text, and notes what it said. */
function unlink(statement: AstNode, text: MagicString, linkage: Linkage): void {
  const { type, source } = statement;
  if (type === "ImportDeclaration") unlinkImport(statement, text, linkage);
  else if (type === "ExportDefaultDeclaration") unlinkDefault(statement, text, linkage);
  else if (source) unlinkExportFrom(statement, text, linkage);
  else if (type === "ExportNamedDeclaration") unlinkExport(statement, text, linkage);
}

/** `import dice, { roll as cast } from "./dice.ts"`, and the other forms of import. */
function unlinkImport(statement: AstNode, text: MagicString, linkage: Linkage): void {
  // The semicolon keeps the statements on either side apart.
  text.overwrite(statement.start, statement.end, ";");
  const from = addLoad(statement.source.value, linkage);
  for (const { type, local, imported } of statement.specifiers) {
    if (type === "ImportNamespaceSpecifier") {
      linkage.imports.set(local.name, from);
    } else {
      const name = type === "ImportDefaultSpecifier" ? "default" : nameOf(imported);
      linkage.imports.set(local.name, member(from, name));
    }
  }
}

/** `export const sides = 6` and `export { sides as faces }`. */
function unlinkExport(statement: AstNode, text: MagicString, linkage: Linkage): void {
  const { start, end, declaration, specifiers } = statement;
  if (declaration) {
    text.overwrite(start, declaration.start, ";");
    for (const name of namesDeclared(declaration)) linkage.exports.set(name, name);
  } else {
    text.overwrite(start, end, ";");
    for (const { local, exported } of specifiers)
      linkage.exports.set(nameOf(exported), local.name);
  }
}

/** `export { roll } from`, `export * as dice from` and `export * from`. */
function unlinkExportFrom(statement: AstNode, text: MagicString, linkage: Linkage): void {
  const { loads, exports } = linkage;
  text.overwrite(statement.start, statement.end, ";");
  const from = addLoad(statement.source.value, linkage);
  for (const { local, exported } of statement.specifiers ?? [])
    exports.set(nameOf(exported), member(from, nameOf(local)));
  if (statement.exported) exports.set(nameOf(statement.exported), from);
  else if (statement.type === "ExportAllDeclaration")
    loads[loads.length - 1] += ` __runlet.exportAll(${from});`;
}

function unlinkDefault(
  { start, end, declaration }: AstNode,
  text: MagicString,
  linkage: Linkage,
): void {
  const name = declaration.type.endsWith("Declaration")
    ? declaration.id?.name
    : undefined;
  linkage.exports.set("default", name ?? "__default");
  if (name || declaration.type === "FunctionDeclaration") {
    text.overwrite(start, declaration.start, ";");
    // It stays a declaration, since those can be called before their line is reached.
    if (!name)
      text.appendLeft(text.original.indexOf("(", declaration.start), " __default");
  } else {
    text.overwrite(start, declaration.start, "const __default = ").appendRight(end, ";");
  }
}

/** Points each use of an import, `import()` and `import.meta` at its replacement. */
function redirect(
  program: AstNode,
  text: MagicString,
  imports: Map<string, string>,
): void {
  const statementStarts = new Set<number>();
  walk(program, new Set(imports.keys()), (node, parent, isFree) => {
    const { type, start, end } = node;
    if (
      type === "ExpressionStatement" &&
      (parent.type === "SwitchCase" || Array.isArray(parent.body))
    )
      statementStarts.add(start);
    if (type === "ImportExpression")
      text.overwrite(start, start + "import".length, "__runlet.dynamicImport");
    if (type === "MetaProperty" && node.meta.name === "import")
      text.overwrite(start, end, "__runlet.meta");
    if (!isFree) return;

    const use = rewriteUse(node, parent, imports.get(node.name)!);
    // In code without semicolons, a bracket would continue the line above.
    const needsSemicolon = use.startsWith("(") && statementStarts.has(start);
    text.overwrite(start, end, needsSemicolon ? `;${use}` : use);
  });
}

/** The text that takes the place of `node`, which is one use of an imported name. */
function rewriteUse(node: AstNode, parent: AstNode, read: string): string {
  if (parent.shorthand) return `${node.name}: ${read}`;
  const isCalled = parent.type === "CallExpression" && parent.callee === node;
  // Called as a member, the function would get the namespace as its `this`.
  if (isCalled || parent.tag === node) return `(0, ${read})`;
  return read;
}

/** What one statement asks of another module. */
export interface Request {
  specifier: string;
  names: string[];
  isStar: boolean;
  /** As in `with { type: "json" }`. */
  type: string | undefined;
}

/** Turns a module into a generator, which declares its exports and then pauses for the linker. */
export function rewriteForLinker(program: AstNode, code: string): MagicString {
  const { text, linkage } = unlinkAll(program, code);
  const requests: Request[] = program.body
    .filter((each: AstNode) => each.source)
    .map(toRequest);
  const origins = new Map<string, string>();
  const links = requests.map((request, index) => {
    for (const name of request.names)
      origins.set(member(`__import${index}`, name), stringify([index, name]));
    return `const __import${index} = __runlet.link(${stringify(request)});`;
  });
  const exports = [...linkage.exports].map(([name, local]) => {
    const read = linkage.imports.get(local) ?? local;
    const origin = origins.get(read);
    if (!origin) origins.set(read, stringify([null, name]));
    return `[${stringify(name)}, ${origin ?? `() => ${read}`}]`;
  });
  const kind =
    code.includes("await") && awaits(program) ? "async function*" : "function*";
  const opening = `(__runlet) => { "use strict"; ${links.join("")} return ${kind} () {`;
  return text.prepend(`${opening} __runlet.export([${exports}]); yield;`).append("\n} }");
}

function toRequest(statement: AstNode): Request {
  const { source, specifiers = [], attributes } = statement;
  const names = specifiers.flatMap(({ type, imported, local }: AstNode) => {
    if (type === "ImportNamespaceSpecifier") return [];
    return type === "ImportDefaultSpecifier" ? "default" : nameOf(imported ?? local);
  });
  const isStar = statement.type === "ExportAllDeclaration" && !statement.exported;
  const attribute = attributes.find(({ key }: AstNode) => nameOf(key) === "type");
  return { specifier: source.value, names, isStar, type: attribute?.value.value };
}

/** Whether there is an `await` outside all functions. */
function awaits(node: AstNode): boolean {
  if (node.type.includes("Function")) return false;
  let found =
    node.type === "AwaitExpression" || node.await || node.kind === "await using";
  eachChild(node, (child) => (found ||= awaits(child)));
  return found;
}
