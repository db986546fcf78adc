import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type {
  NapiResolveOptions,
  ResolverFactory,
  Tsconfig,
  TsconfigCompilerOptions,
} from "oxc-resolver";
import { isNodeModule, library } from "../shared/libraries.ts";
import { exactPath, withSlashes } from "../shared/paths.ts";
import { cacheFolder } from "./cache.ts";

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

const REQUIRE_RULES: NapiResolveOptions = {
  ...RULES,
  conditionNames: ["node", "node-addons", "module-sync", "development", "require"],
  extensions: [".js", ".json", ".node", ".cjs", ".ts"],
};

/** What Node offers to a package's `import`, as Vitest starts it. */
const NODE_RULES: NapiResolveOptions = {
  ...RULES,
  conditionNames: ["node", "node-addons", "module-sync", "development", "import"],
  moduleType: true,
};

/** A package can offer one file to `import`, and another to `require`. */
export type ImportKind = "import" | "require";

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

function toResolveError(
  specifier: string,
  importer: string,
  kind: ImportKind,
  said = "",
): Error {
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
  // Packages look at Node's words and code, to tell an optional dependency from a broken one.
  const name = kind === "require" ? `'${specifier}'` : `"${specifier}"`;
  const message = `Cannot find module ${name}, imported from ${importer}`;
  const code = kind === "require" ? "MODULE_NOT_FOUND" : "ERR_MODULE_NOT_FOUND";
  return Object.assign(new Error(message, { cause: said }), { code });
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
  readonly #forRequire = this.#plain.cloneWithOptions(REQUIRE_RULES);
  readonly #forNode = this.#plain.cloneWithOptions(NODE_RULES);
  /** Each test file asks what the last one did, and a call to the library is not cheap. */
  readonly #answers = new Map<string, string>();
  readonly #isModule = new Map<string, boolean>();
  readonly root: string;
  readonly cacheFolder: string;

  constructor(root: string) {
    this.root = root;
    this.cacheFolder = cacheFolder(root);
  }

  /** Call this when files may have come or gone. */
  forget(): void {
    this.#answers.clear();
    this.#isModule.clear();
    this.#forgetFolders();
  }

  #forgetFolders(): void {
    for (const each of [this.#plain, this.#withPaths, this.#forRequire])
      each.clearCache();
  }

  /** Vitest leaves a package's ES modules to Node, if their extension or `type` says so. */
  isLeftToNode(path: string): boolean {
    if (!isPackageFile(path) || !path.endsWith(".js"))
      return isPackageFile(path) && path.endsWith(".mjs");
    if (!this.#isModule.has(path)) {
      const { moduleType, packageJsonPath } = this.#forNode.resolveFileSync(path, path);
      this.#isModule.set(path, moduleType === "module" && Boolean(packageJsonPath));
    }
    return this.#isModule.get(path)!;
  }

  /** The id of the module that `importer` means by `specifier`. */
  resolve(specifier: string, importer: string, kind: ImportKind = "import"): string {
    if (isNodeModule(specifier))
      return specifier.startsWith("node:") ? specifier : `node:${specifier}`;
    const request = specifier.startsWith("file:")
      ? fileURLToPath(specifier) + new URL(specifier).search
      : specifier;
    // The compiler's helpers are a dependency of ours, not of the user's.
    const from = request.startsWith("@oxc-project/runtime/")
      ? fileURLToPath(import.meta.url)
      : pathOf(importer);

    const first = this.#recall(request, from, kind);
    if (first && existsSync(pathOf(first))) return first;
    // A test may have made or removed the file since we last looked.
    this.#forgetFolders();
    const { path, error } = this.#lookUp(request, from, kind);
    // If so, other answers may be old too. A package that is still missing says nothing.
    if (first || path) this.forget();
    if (path) return toId(path);
    // To Vite, "/logo.svg" is in the root, or in its public folder.
    for (const folder of request.startsWith("/") ? ["", "public"] : []) {
      const rooted = this.#lookUp(join(this.root, folder, request), from, kind).path;
      if (rooted) return toId(rooted);
    }
    throw toResolveError(specifier, importer, kind, error);
  }

  #recall(request: string, from: string, kind: ImportKind): string | undefined {
    const question = `${kind}\0${from}\0${request}`;
    if (!this.#answers.has(question)) {
      const { path } = this.#lookUp(request, from, kind);
      if (path) this.#answers.set(question, toId(path));
    }
    return this.#answers.get(question);
  }

  #lookUp(
    request: string,
    from: string,
    kind: ImportKind,
  ): { path?: string; error?: string } {
    if (kind === "require") return this.#forRequire.resolveFileSync(from, request);
    if (isPackageFile(from)) return this.#forNode.resolveFileSync(from, request);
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
