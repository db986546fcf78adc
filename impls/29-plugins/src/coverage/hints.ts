import type { Comment } from "oxc-parser";
import type { AstNode } from "../loader/scopes.ts";

const HINT =
  /^[\s*!]*(?:v8|c8|istanbul|node:coverage)\s+ignore\s+(next|if|else|file|start|stop)\b(?: (\d+))?/;

/** What the comments of a file say to leave out. */
export interface Hints {
  isFileIgnored: boolean;
  isIgnored(node: AstNode, parent: AstNode): boolean;
}

export function readHints(source: string, comments: Comment[]): Hints {
  const byStart = new Map<number, string>();
  const spans: [start: number, end: number][] = [];
  let isFileIgnored = false;

  for (const { value, start, end } of comments) {
    const [, word, lines] = HINT.exec(value) ?? [];
    if (!word) continue;
    const lengthOf = (pattern: RegExp): number =>
      pattern.exec(source.slice(end))![0].length;
    if (word === "file") isFileIgnored = true;
    else if (word === "start") spans.push([start, Infinity]);
    else if (word === "stop") spans.at(-1)?.splice(1, 1, end);
    else if (lines)
      spans.push([start, end + lengthOf(new RegExp(`.*(\\r?\\n.*){0,${lines}}`))]);
    // The node that it speaks of starts after any blanks, brackets and other comments.
    else byStart.set(end + lengthOf(/(\s|\(|\/\/.*|\/\*[^]*?\*\/)*/), word);
  }

  function isIgnored(node: AstNode, parent: AstNode): boolean {
    const hint = parent.type === "IfStatement" && byStart.get(parent.start);
    if (hint === "if" && node === parent.consequent) return true;
    // The node of a missing `else` is the `if` itself.
    if (hint === "else" && node === (parent.alternate ?? parent)) return true;
    return (
      byStart.get(node.start) === "next" ||
      spans.some(([start, end]) => node.start >= start && node.end <= end)
    );
  }
  return { isFileIgnored, isIgnored };
}
