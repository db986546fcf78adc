import type { CallExpression } from "oxc-parser";
import { library } from "../libraries.ts";
import { toLiteral } from "./snap-file.ts";
import type { Target } from "./store.ts";

export type InlineTarget = Extract<Target, { kind: "inline" }>;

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
  const { parseSync, Visitor } = library("oxc-parser");
  const calls: CallExpression[] = [];
  new Visitor({ CallExpression: (call) => void calls.push(call) }).visit(
    parseSync(file, source).program,
  );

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

function findCall(
  source: string,
  calls: CallExpression[],
  target: InlineTarget,
): CallExpression {
  const before = source
    .split("\n", target.line - 1)
    .reduce((sum, line) => sum + line.length + 1, 0);
  const offset = before + target.column - 1;
  // Engines differ in where they point: at the matcher's name, or somewhere before it.
  const around = calls.filter(({ callee }) => {
    const name = callee.type === "MemberExpression" && Object(callee.property).name;
    return name === target.name && callee.start <= offset && offset < callee.end;
  });
  return around.at(-1) ?? refuse(target, "its call was not found");
}

function findSlot(call: CallExpression, target: InlineTarget): [number, number, string] {
  const [previous, current] = [
    call.arguments[target.index - 1],
    call.arguments[target.index],
  ];
  if (!current)
    return previous
      ? [previous.end, previous.end, ", "]
      : [call.end - 1, call.end - 1, ""];
  const isText =
    current.type === "Literal" ||
    (current.type === "TemplateLiteral" && current.expressions.length === 0);
  return isText
    ? [current.start, current.end, ""]
    : refuse(target, "its argument is code, not text");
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
