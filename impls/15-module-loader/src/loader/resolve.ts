import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type {
  NapiResolveOptions,
  ResolverFactory,
  Tsconfig,
  TsconfigCompilerOptions,
} from "oxc-resolver";
import { isNodeModule, library } from "../shared/libraries.ts";
import { exactPath, withSlashes } from "../shared/paths.ts";

/** Vite's rules, and Vite's order. */
const RULES: NapiResolveOptions = {
  conditionNames: ["node", "development", "import"],
  extensions: [".mjs", ".js", ".mts", ".ts", ".jsx", ".tsx", ".json"],
  // TypeScript has you write the name that a file will have once it is compiled.
  extensionAlias: {
    ".js": [".js", ".ts", ".tsx"],
    ".jsx": [".jsx", ".tsx"],
    ".mjs": [".mjs", ".mts"],
    ".cjs": [".cjs", ".cts"],
  },
  mainFields: ["main", "module"],
  nodePath: false,
};

export function isPackageFile(id: string): boolean {
  return /[/\\]node_modules[/\\]/.test(id);
}

/** An id is a real path, perhaps with a query such as "?raw" after it. */
export function pathOf(id: string): string {
  return id.replace(/\?.*/s, "");
}

/** Where the disk ignores case, ./Sum.js and ./sum.js must still be one module. */
function toId(found: string): string {
  const path = pathOf(found);
  return exactPath(path) + found.slice(path.length);
}

/** The library's words for a fault in a package.json, and Node's code for each. */
const FAULTS: [RegExp, string][] = [
  [/is not valid JSON/, "ERR_INVALID_PACKAGE_CONFIG"],
  [/is not exported/, "ERR_PACKAGE_PATH_NOT_EXPORTED"],
  [/is not defined/, "ERR_PACKAGE_IMPORT_NOT_DEFINED"],
  [/^Invalid .* target/, "ERR_INVALID_PACKAGE_TARGET"],
];

function toResolveError(specifier: string, importer: string, said = ""): Error {
  const reason = said.replace(
    /^JSONError \{ path: "(.*)", message: "(.*)".*/,
    (_, path, message) =>
      `${path.replaceAll("\\\\", "\\")} is not valid JSON: ${message}`,
  );
  const fault = FAULTS.find(([words]) => words.test(reason));
  if (fault) {
    const message = `Cannot resolve "${specifier}", imported from ${importer}: ${reason}`;
    return Object.assign(new Error(message), { code: fault[1] });
  }
  const message = `Cannot find module "${specifier}", imported from ${importer}`;
  return Object.assign(new Error(message, { cause: said }), {
    code: "ERR_MODULE_NOT_FOUND",
  });
}

/** The lists have absolute paths and globs. One that names a folder means all inside it. */
function covers({ files, include, exclude }: Tsconfig, path: string): boolean {
  function matches(glob: string): boolean {
    const wildcards = { "**/": "(.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };
    const pattern = withSlashes(glob).replace(
      /\*\*\/?|[^\w/]/g,
      (sign) => Reflect.get(wildcards, sign) ?? `\\${sign}`,
    );
    return new RegExp(`^${pattern}(/|$)`).test(withSlashes(path));
  }
  if (files?.some(matches)) return true;
  return (include?.some(matches) ?? !files) && !exclude?.some(matches);
}

export class Resolver {
  readonly #plain: ResolverFactory = new (library("oxc-resolver").ResolverFactory)(RULES);
  readonly #withPaths = this.#plain.cloneWithOptions({ ...RULES, tsconfig: "auto" });

  /** Call this when files may have come or gone. */
  forget(): void {
    for (const each of [this.#plain, this.#withPaths]) each.clearCache();
  }

  /** The id of the module that `importer` means by `specifier`. */
  resolve(specifier: string, importer: string): string {
    if (isNodeModule(specifier))
      return specifier.startsWith("node:") ? specifier : `node:${specifier}`;
    const request = specifier.startsWith("file:")
      ? fileURLToPath(specifier) + new URL(specifier).search
      : specifier;
    // The compiler's helpers are a dependency of ours, not of the user's.
    const from = request.startsWith("@oxc-project/runtime/")
      ? fileURLToPath(import.meta.url)
      : pathOf(importer);

    const first = this.#lookUp(request, from);
    if (first.path && existsSync(pathOf(first.path))) return toId(first.path);
    // A test may have made or removed the file since we last looked.
    this.forget();
    const { path, error } = this.#lookUp(request, from);
    if (path) return toId(path);
    throw toResolveError(specifier, importer, error);
  }

  #lookUp(request: string, from: string): { path?: string; error?: string } {
    const found = this.#plain.resolveFileSync(from, request);
    return found.path ? found : this.#withPaths.resolveFileSync(from, request);
  }

  compilerOptionsFor(path: string): TsconfigCompilerOptions {
    if (isPackageFile(path)) return {};
    const tsconfig = this.#withPaths.findTsconfigSync(path)?.tsconfig;
    // Without a tsconfig.json that covers the file, fields follow the language.
    return tsconfig && covers(tsconfig, path)
      ? tsconfig.compilerOptions
      : { ...tsconfig?.compilerOptions, useDefineForClassFields: true };
  }
}
