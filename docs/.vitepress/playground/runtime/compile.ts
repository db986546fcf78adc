import { parse, type Program } from "acorn";
import { nameOf, namesIn, type Request, requestOf } from "./module-syntax.ts";
import { stripTypes, withTypes } from "./strip-types.ts";
import { Visitor } from "./visitor.ts";

/** What goes before the body, on its first line. modules.ts supplies the `$` names. */
export const PROLOGUE =
  '(function(){with(this)return async function(){"use strict";await $link($own());';

/** Plain data, so that one worker can hand it to the next. */
export interface Compiled {
  /** Statements for an async function. Each is on the line where it was written. */
  body: string;
  requests: Request[];
  /** The local name behind each export. */
  exports: Map<string, string>;
  source: string;
  /** Where text was put in: the offset in the body, and how much. */
  insertions: [number, number][];
}

/** Strips the types, and paints over `import` and `export`, so that no line moves. */
export function compile(file: string, source: string): Compiled {
  const { code, program } = parseModule(file, source);
  const characters = code.split("");
  const requests: Request[] = [];
  const exports = new Map<string, string>();

  function paint(start: number, end: number, text: string): void {
    for (let at = start; at < end; at++)
      if (characters[at] !== "\n") characters[at] = text[at - start] ?? " ";
  }

  for (const node of program.body) {
    const request = requestOf(node);
    if (request) {
      requests.push(request);
      paint(node.start, node.end, ";");
    } else if (node.type === "ExportNamedDeclaration") {
      for (const name of namesIn(node.declaration)) exports.set(name, name);
      for (const { exported, local } of node.specifiers)
        exports.set(nameOf(exported), nameOf(local));
      paint(node.start, node.declaration?.start ?? node.end, ";");
    } else if (node.type === "ExportDefaultDeclaration") {
      const isDeclaration = node.declaration.type.endsWith("Declaration");
      const [name] = isDeclaration ? namesIn(node.declaration) : [];
      exports.set("default", name ?? "$default");
      const end = code.indexOf("default", node.start) + "default".length;
      paint(node.start, end, name ? ";" : ";let $default=");
      if (isDeclaration && !name) characters[node.end - 1] += ";";
    }
  }
  new Visitor({
    AwaitExpression: ({ start, end }) => {
      // Around all that follows the keyword, which may begin with a parenthesis.
      characters[start + "await".length - 1] += " $awaited(";
      characters[end - 1] += ")";
    },
    ImportExpression: ({ start }) => paint(start, start + "import".length, "$fetch"),
    MetaProperty: ({ meta, start, end }) => {
      if (meta.name === "import") paint(start, end, "$meta");
    },
  }).visit(program);
  if (code.startsWith("#!")) paint(0, 2, "//");
  const insertions: Compiled["insertions"] = [];
  let offset = 0;
  for (const { length } of characters) {
    if (length > 1) insertions.push([offset + 1, length - 1]);
    offset += length;
  }
  return { body: characters.join(""), requests, exports, source, insertions };
}

/** Sucrase lets some errors through, such as a name declared twice. Acorn does not. */
function parseModule(file: string, source: string): { code: string; program: Program } {
  let code: string | undefined;
  try {
    code = stripTypes(source);
    return {
      code,
      program: parse(code, { ecmaVersion: "latest", sourceType: "module" }),
    };
  } catch (thrown) {
    const { message, loc = { line: 1, column: 1 } } = Object(thrown);
    const column =
      code === undefined ? loc.column : withTypes(source, loc.line, loc.column + 1);
    const error = new SyntaxError(message.replace(/ \(\d+:\d+\)$/, ""));
    // In the shape that Bun gives it, which the stages know how to report.
    throw Object.assign(error, { position: { file, line: loc.line, column } });
  }
}

/** Where a place in the evaluated code was written. Lines and columns count from 1. */
export function columnInSource(
  { body, source, insertions }: Compiled,
  line: number,
  evaluatedColumn: number,
): number {
  const column = line === 1 ? evaluatedColumn - PROLOGUE.length : evaluatedColumn;
  const lines = body.split("\n", line);
  if (lines.at(-1) === source.split("\n", line).at(-1)) return column;
  const lineStart = lines.slice(0, -1).reduce((sum, text) => sum + text.length + 1, 0);
  const inserted = insertions.filter(([at]) => at > lineStart && at < lineStart + column);
  const shift = inserted.reduce((sum, [, length]) => sum + length, 0);
  return withTypes(source, line, column - shift);
}
