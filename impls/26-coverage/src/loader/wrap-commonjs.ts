import type MagicString from "magic-string";
import { library } from "../shared/libraries.ts";
import { isPackageFile } from "./resolve.ts";

export const COMMONJS_OPENING =
  "(__runlet) => function (exports, require, module, __filename, __dirname) {\n";

/** Gives nothing for an ES module. The code itself is the best witness to its format. */
export function wrapIfCommonJs(path: string, code: string): MagicString | undefined {
  if (/\.m[jt]s$/.test(path)) return undefined;
  // A test file that imports nothing is still an ES module, with a top-level await perhaps.
  const mayBe =
    isPackageFile(path) ||
    /\.c[jt]s$/.test(path) ||
    /\bmodule\.exports\b|\bexports[.[,]/.test(code);
  if (!mayBe) return undefined;
  const { module } = library("oxc-parser").parseSync(path, code, {
    lang: "js",
    sourceType: "unambiguous",
  });
  if (module.hasModuleSyntax) return undefined;

  const text = new (library("magic-string").default)(code);
  if (code.startsWith("#!")) text.overwrite(0, 2, "//");
  for (const { start } of module.dynamicImports) {
    text.overwrite(start, start + "import".length, "__runlet.dynamicImport");
  }
  return text.prepend(COMMONJS_OPENING).append("\n}");
}
