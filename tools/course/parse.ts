import { parseSync } from "oxc-parser";
import type { Parse } from "./functions.ts";

const programs = new Map<string, unknown>();

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** The parser for Node and Bun. Its errors start with the file and the line. */
export const parse: Parse = (path, text) => {
  const key = `${path}\n${text}`;
  if (programs.has(key)) return programs.get(key);
  const { program, errors } = parseSync(path, text, { showSemanticErrors: true });
  if (errors[0]) {
    const line = lineAt(text, errors[0].labels[0]?.start ?? 0);
    throw new SyntaxError(`${path}:${line}: ${errors[0].message}`);
  }
  // A watcher sees new texts for as long as it runs.
  if (programs.size > 2000) programs.clear();
  programs.set(key, program);
  return program;
};

export function isCode(path: string): boolean {
  return /^src\/.*\.[cm]?[jt]sx?$/.test(path) && !/\.(test|spec|d)\.\w+$/.test(path);
}

/** "src/a.ts:3: Unexpected token", or nothing if the text parses. */
export function syntaxErrorIn(path: string, text: string): string | undefined {
  try {
    parse(path, text);
    return undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return error.message;
    throw error;
  }
}
