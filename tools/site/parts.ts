import { parseSync } from "oxc-parser";

/** Lines count from 0, and `end` is exclusive. */
export interface Range {
  start: number;
  end: number;
}

/** Each is some text of exactly one line of a declaration. */
export interface Anchors {
  /** The part starts with this line. */
  from?: string;
  /** The part stops short of this line. */
  before?: string;
  /** The part is the statement that starts on this line. */
  at?: string;
}

const ANCHOR = / (from|before|at) (`+)(.+?)\2(?!`)/g;

/** Takes "from `text`" and the like out of a directive's arguments. */
export function takeAnchors(text: string): { anchors: Anchors; rest: string } {
  const anchors: Anchors = {};
  const rest = text.replace(ANCHOR, (_, word: keyof Anchors, __, anchor: string) => {
    if (word in anchors) throw new Error(`"${word}" is given twice`);
    anchors[word] = anchor.trim();
    return "";
  });
  if (anchors.at && (anchors.from || anchors.before))
    throw new Error('"at" cannot go with "from" or "before"');
  return { anchors, rest };
}

/** A comment goes with the line under it, so the parts of a function leave no line out. */
export function findPart(
  path: string,
  source: string,
  whole: Range & { name: string },
  { from, before, at }: Anchors,
): Range {
  const lines = source.split("\n");
  function lineWith(text: string): number {
    const found = lines.flatMap((line, index) =>
      index >= whole.start && index < whole.end && line.includes(text) ? index : [],
    );
    if (found.length === 1) return found[0]!;
    const count = found.length === 0 ? "No line" : "More than one line";
    throw new Error(`${count} of ${whole.name} in ${path} has \`${text}\``);
  }

  const first = at ?? from;
  const start = first ? startOfComment(lines, lineWith(first)) : whole.start;
  let end = before ? startOfComment(lines, lineWith(before)) : whole.end;
  if (at) {
    end = endOfStatement(path, source, lineWith(at));
    if (end === 0) throw new Error(`No statement of ${path} starts at \`${at}\``);
  }
  while (lines[end - 1] === "") end--;
  if (end <= start)
    throw new Error(`Nothing of ${whole.name} in ${path} is left before \`${before}\``);
  return { start, end };
}

/** The first line of the comment right above a line, or that line if there is none. */
export function startOfComment(lines: string[], line: number): number {
  while (/^\s*(\/\/|\/\*|\*(\/| |$))/.test(lines[line - 1] ?? "")) line--;
  return line;
}

/** Where the longest statement or member that starts on a line ends, or 0. */
function endOfStatement(path: string, source: string, line: number): number {
  const lines = source.split("\n");
  const offset = lines.slice(0, line).join("\n").length + (line > 0 ? 1 : 0);
  const start = offset + lines[line]!.search(/\S/);
  function search(node: any): number {
    if (typeof node !== "object" || node === null) return 0;
    if (node.start > start || node.end <= start) return 0;
    const isStatement = /(Statement|Declaration|Definition|Property|Case)$/.test(
      node.type,
    );
    if (isStatement && node.start === start)
      return source.slice(0, node.end).split("\n").length;
    return Math.max(0, ...Object.values(node).map(search));
  }
  return search(parseSync(path, source).program.body);
}
