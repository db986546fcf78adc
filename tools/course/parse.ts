import { parseSync } from "oxc-parser";
import type { Parse } from "./functions.ts";

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** The parser for Node and Bun. Its errors start with the file and the line. */
export const parse: Parse = (path, text) => {
  const { program, errors } = parseSync(path, text);
  if (!errors[0]) return program;
  const line = lineAt(text, errors[0].labels[0]?.start ?? 0);
  throw new SyntaxError(`${path}:${line}: ${errors[0].message}`);
};
