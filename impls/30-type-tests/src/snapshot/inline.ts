import type { Argument, CallExpression } from "oxc-parser";
import { library } from "../shared/libraries.ts";
import { toLiteral } from "./snap-file.ts";
import type { InlineTarget } from "./store.ts";

/** Takes away the indentation that a snapshot has only to look right in its test. */
export function dedent(snapshot: string): string {
  const margin = /^\s*\n([ \t]*)\S/.exec(snapshot)?.[1] ?? "";
  const strip = (line: string): string =>
    line.startsWith(margin) ? line.slice(margin.length) : line;
  return snapshot.split("\n").map(strip).join("\n");
}

/** The source, with each snapshot written into its call. Nothing else changes. */
export function writeInline(
  file: string,
  source: string,
  snapshots: [InlineTarget, string][],
): string {
  const calls = callsIn(file, source);
  const edits = new Map(
    snapshots.map(([target, text]) => [
      findCall(source, calls, target),
      { target, text },
    ]),
  );
  // From the end backwards, so that an edit does not move those still to be made.
  const ordered = [...edits].sort(([a], [b]) => b.end - a.end);
  return ordered.reduce((edited, [call, { target, text }]) => {
    const [start, end, comma] = findSlot(call, target);
    return (
      edited.slice(0, start) + comma + layOut(source, call, text) + edited.slice(end)
    );
  }, source);
}

/** Every call in the source, in the order in which they start. */
function callsIn(file: string, source: string): CallExpression[] {
  const { parseSync, Visitor } = library("oxc-parser");
  const calls: CallExpression[] = [];
  new Visitor({ CallExpression: (call) => void calls.push(call) }).visit(
    parseSync(file, source).program,
  );
  return calls;
}

/** The name in `a.name()` or in `a["name"]()`. */
function methodOf({ callee }: CallExpression): unknown {
  const { name, value } =
    callee.type === "MemberExpression" ? Object(callee.property) : {};
  return name ?? value;
}

/** The index in the source of a line and a column, which both count from 1. */
function offsetOf(source: string, line: number, column: number): number {
  const breaks = [...source.matchAll(/\r\n|[\n\r\u2028\u2029]/g)];
  const previous = breaks[line - 2];
  const lineStart = previous ? previous.index + previous[0].length : 0;
  return lineStart + column - 1;
}

function findCall(
  source: string,
  calls: CallExpression[],
  target: InlineTarget,
): CallExpression {
  const offset = offsetOf(source, target.line, target.column);
  const named = calls.filter((call) => methodOf(call) === target.name);
  // Engines differ in where they point: at the matcher's name, or somewhere before it.
  const around = named.findLast(
    ({ callee }) => callee.start <= offset && offset < callee.end,
  );
  const call = around ?? named.find(({ start }) => offset >= 0 && start > offset);
  return call ?? refuse(target, "its call was not found");
}

function findSlot(call: CallExpression, target: InlineTarget): [number, number, string] {
  const [previous, current] = [
    call.arguments[target.index - 1],
    call.arguments[target.index],
  ];
  // The last defence against a wrong position: never replace what the test did not see.
  if ((current && textOf(current)) !== target.stored) {
    refuse(target, "its argument is not the plain text that the test used");
  }
  if (current) return [current.start, current.end, ""];
  return previous ? [previous.end, previous.end, ", "] : [call.end - 1, call.end - 1, ""];
}

function textOf(node: Argument): unknown {
  if (node.type === "Literal") return node.value;
  const isPlain = node.type === "TemplateLiteral" && node.expressions.length === 0;
  return isPlain ? node.quasis[0]!.value.cooked : null;
}

function layOut(source: string, { callee }: CallExpression, text: string): string {
  const lines = text.trim().split("\n");
  if (lines.length === 1) return toLiteral(lines[0]!);
  const lineStart = source.lastIndexOf("\n", callee.end - 1) + 1;
  const margin = /^[ \t]*/.exec(source.slice(lineStart))![0];
  const inner = margin + (margin.includes("\t") ? "\t" : "  ");
  const literal = toLiteral(
    ["", ...lines.map((line) => line && inner + line), margin].join("\n"),
  );
  return source.includes("\r\n") ? literal.replaceAll("\n", "\r\n") : literal;
}

function refuse({ file, line }: InlineTarget, reason: string): never {
  throw new Error(`Cannot write the inline snapshot at ${file}:${line}: ${reason}`);
}
