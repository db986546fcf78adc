import { readFileSync } from "node:fs";
import type { EcmaScriptModule } from "oxc-parser";
import { isStyle } from "../loader/assets.ts";
import type { ImportKind } from "../loader/resolve.ts";
import { library } from "../shared/libraries.ts";
import { GLOB_CALL } from "../shared/plugin-link.ts";

export type ImportRequest = [specifier: string, kind: ImportKind | "mock"];

export interface Imports {
  requests: ImportRequest[];
  /** It has an import() whose specifier is not known until it runs. */
  isComputed: boolean;
  /** It has a glob, or is a style sheet that imports others. */
  usesVite?: boolean;
}

export const CODE_FILE = /\.[cm]?[jt]sx?$/;
const LITERAL = /^(["'`])([^"'`$]*)\1$/;
/** `import { type A }` is not one: under verbatimModuleSyntax it still runs its module. */
const TYPE_IMPORT = /^import\s+type\b(?!\s*(,|from\b))/;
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
    if (CODE_FILE.test(path) || isStyle(path)) source = readFileSync(path, "utf8");
  } catch {
    // It has gone since it was resolved.
  }
  if (isStyle(path)) {
    const usesVite = /@(import|use|forward)\b|\bcomposes\b/.test(source);
    return { requests: [], isComputed: usesVite, usesVite };
  }
  if (known.get(path)?.source !== source)
    known.set(path, { source, imports: listImports(path, source) });
  return known.get(path)!.imports;
}

/** Every module that this source may load when it runs. */
export function listImports(path: string, source: string): Imports {
  const { staticImports, staticExports, dynamicImports } = parseModule(path, source);
  const requests = findOtherRequests(source);
  for (const { start, end, moduleRequest } of staticImports) {
    if (!TYPE_IMPORT.test(source.slice(start, end)))
      requests.push([moduleRequest.value, "import"]);
  }
  for (const { moduleRequest, isType } of staticExports.flatMap((each) => each.entries)) {
    if (moduleRequest && !isType) requests.push([moduleRequest.value, "import"]);
  }
  const usesVite = GLOB_CALL.test(source);
  let isComputed = usesVite;
  for (const { moduleRequest } of dynamicImports) {
    const specifier = readLiteral(source.slice(moduleRequest.start, moduleRequest.end));
    if (specifier === undefined) isComputed = true;
    else requests.push([specifier, "import"]);
  }
  return { requests, isComputed, usesVite };
}

function parseModule(path: string, source: string): EcmaScriptModule {
  const lang = /\.[cm]?ts$/.test(path) ? "ts" : "tsx";
  return library("oxc-parser").parseSync(path, source, { lang }).module;
}

function readLiteral(code: string): string | undefined {
  return LITERAL.exec(code)?.[2];
}

/** The patterns match in comments too, which errs on the safe side. */
function findOtherRequests(source: string): ImportRequest[] {
  const requests: ImportRequest[] = [];
  for (const [, name, , specifier] of source.matchAll(CALL))
    requests.push([specifier!, name === "require" ? "require" : "mock"]);
  for (const [, specifier] of source.matchAll(REEXPORT))
    requests.push([specifier!, "import"]);
  for (const [, file] of source.matchAll(FILE_SNAPSHOT))
    requests.push([`./${file}`, "import"]);
  return requests;
}
