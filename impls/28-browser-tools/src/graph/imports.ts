import { readFileSync } from "node:fs";
import type { ImportKind } from "../loader/resolve.ts";
import { library } from "../shared/libraries.ts";

export interface Imports {
  requests: [specifier: string, kind: ImportKind | "mock"][];
  /** It has an import() whose specifier is not known until it runs. */
  isComputed: boolean;
}

export const CODE_FILE = /\.[cm]?[jt]sx?$/;
const LITERAL = /^(["'`])([^"'`$]*)\1$/;
const CALL =
  /\b(require|importActual|importMock|mock|doMock)\s*(?:<[^\n]*?>)?\(\s*(?:import\(\s*)?(["'`])([^"'`$]+)\2/g;
/** The parser's list of exports has no entry for `export {} from`. */
const REEXPORT = /\bexport\s*\{[^}]*\}\s*from\s*["']([^"']+)/g;
const FILE_SNAPSHOT = /\btoMatchFileSnapshot\(\s*["'`]([^"'`$]+)["'`]/g;

const known = new Map<string, { source: string; imports: Imports }>();

/** What a file asks for, found without running it. */
export function importsOf(path: string): Imports {
  let source = "";
  try {
    if (CODE_FILE.test(path)) source = readFileSync(path, "utf8");
  } catch {
    // It has gone since it was resolved.
  }
  if (known.get(path)?.source !== source)
    known.set(path, { source, imports: scan(path, source) });
  return known.get(path)!.imports;
}

function scan(path: string, source: string): Imports {
  const lang = /\.[cm]?ts$/.test(path) ? "ts" : "tsx";
  const { module } = library("oxc-parser").parseSync(path, source, { lang });
  // `import { type A }` still runs its module, under verbatimModuleSyntax.
  const imported = module.staticImports.filter(
    ({ start, end }) =>
      !/^import\s+type\b(?!\s*(,|from\b))/.test(source.slice(start, end)),
  );
  const exported = module.staticExports.flatMap(({ entries }) =>
    entries.filter(({ isType }) => !isType),
  );
  const dynamic = module.dynamicImports.map(
    ({ moduleRequest: { start, end } }) => LITERAL.exec(source.slice(start, end))?.[2],
  );
  const specifiers = [
    ...[...imported, ...exported].map((each) => each.moduleRequest?.value),
    ...dynamic,
    ...Array.from(source.matchAll(REEXPORT), ([, specifier]) => specifier),
    ...Array.from(source.matchAll(FILE_SNAPSHOT), ([, file]) => `./${file}`),
  ];

  const requests: Imports["requests"] = specifiers.flatMap((each) =>
    each ? [[each, "import"]] : [],
  );
  for (const [, name, , specifier] of source.matchAll(CALL))
    requests.push([specifier!, name === "require" ? "require" : "mock"]);
  return { requests, isComputed: dynamic.includes(undefined) };
}
