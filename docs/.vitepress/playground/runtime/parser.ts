import { tsPlugin } from "@sveltejs/acorn-typescript";
import { Parser, type Program } from "acorn";

// Stands in for oxc-parser, which is native code. Both give an ESTree.

const TypeScriptParser = Parser.extend(tsPlugin());

export function parseSync(_path: string, source: string): { program: Program } {
  const options = {
    ecmaVersion: "latest",
    sourceType: "module",
    locations: true,
  } as const;
  return { program: TypeScriptParser.parse(source, options) };
}

export { Visitor } from "./visitor.ts";
