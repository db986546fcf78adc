import type MagicString from "magic-string";
import { library } from "../shared/libraries.ts";
import { isPackageFile } from "./resolve.ts";
import { type AstNode, namesDeclared, walk } from "./scopes.ts";

export const COMMONJS_OPENING =
  "(__runlet) => function (exports, require, module, __filename, __dirname) {\n";

/** Spares most of a project's files a second parse. */
function mayBeCommonJs(path: string, code: string): boolean {
  if (/\.m[jt]s$/.test(path)) return false;
  if (isPackageFile(path) || /\.c[jt]s$/.test(path)) return true;
  // A test file that imports nothing is still an ES module, with a top-level await perhaps.
  return /\bmodule\.exports\b|\bexports[.[,]/.test(code) && usesExports(path, code);
}

/** The word may be only a property, a variable of the file's own, or a part of a string. */
function usesExports(path: string, code: string): boolean {
  const { program }: { program: AstNode } = library("oxc-parser").parseSync(path, code, {
    lang: "js",
    sourceType: "unambiguous",
  });
  const own = program.body.flatMap(namesDeclared);
  const names = new Set(["module", "exports"].filter((name) => !own.includes(name)));
  let isUsed = false;
  walk(program, names, (_node, _parent, isFree) => (isUsed ||= isFree));
  return isUsed;
}

/** The parser's summary of a file's imports and exports. */
function scan(path: string, code: string) {
  const { parseSync } = library("oxc-parser");
  return parseSync(path, code, { lang: "js", sourceType: "unambiguous" }).module;
}

/** An editable copy of the code, in which a first line that starts with #! is a comment. */
function toEditable(code: string): MagicString {
  const text = new (library("magic-string").default)(code);
  if (code.startsWith("#!")) text.overwrite(0, 2, "//");
  return text;
}

/** Gives nothing for an ES module. The code itself is the best witness to its format. */
export function wrapIfCommonJs(path: string, code: string): MagicString | undefined {
  if (!mayBeCommonJs(path, code)) return undefined;
  const { hasModuleSyntax, dynamicImports } = scan(path, code);
  if (hasModuleSyntax) return undefined;

  const text = toEditable(code);
  for (const { start } of dynamicImports) {
    text.overwrite(start, start + "import".length, "__runlet.dynamicImport");
  }
  return text.prepend(COMMONJS_OPENING).append("\n}");
}
