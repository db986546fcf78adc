import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type {
  NapiResolveOptions,
  ResolverFactory,
  Tsconfig,
  TsconfigCompilerOptions,
} from "oxc-resolver";
import type { JsxOptions } from "oxc-transform";
import { isNodeModule, library } from "../shared/libraries.ts";
import { exactPath, withSlashes } from "../shared/paths.ts";
import { cacheFolder } from "./cache.ts";
import type { PluginLink } from "../shared/plugin-link.ts";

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
  conditionNames: ["node", "node-addons", "module-sync", "development", "import"],
  fullySpecified: true,
  nodePath: false,
  moduleType: true,
};

/** A package may have other files for a browser, or say that one is to be left out. */
function inBrowser(rules: NapiResolveOptions): NapiResolveOptions {
  const others = rules.conditionNames!.filter(
    (name) => !/^(node|node-addons|module-sync)$/.test(name),
  );
  return {
    ...rules,
    conditionNames: ["browser", ...others],
    mainFields: ["browser", ...rules.mainFields!],
    aliasFields: ["browser"],
  };
}

/** A package can offer one file to `import`, and another to `require`. "link" is Node's import. */
export type ImportKind = "import" | "require" | "link";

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

export const INLINE_IT =
  "If the package is made for a bundler, name it in test.server.deps.inline.";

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
  const name = kind === "import" ? `"${specifier}"` : `'${specifier}'`;
  const noun = kind === "link" && /^[\w@]/.test(specifier) ? "package" : "module";
  const message = `Cannot find ${noun} ${name}, imported from ${importer}`;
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

export interface Alias {
  find: string | RegExp;
  replacement: string;
}

export interface ResolverOptions {
  root: string;
  alias?: Alias[];
  conditions?: string[];
  /** Whether tsconfig's paths come before packages, and not only after them. */
  prefersPaths?: boolean;
  jsx?: JsxOptions;
  /** Variables that import.meta.env has, and process.env does not. */
  env?: Record<string, unknown>;
  isForBrowser?: boolean;
  /** Packages that get the project's rules, by the start of their name or by their path. */
  inline?: (string | RegExp)[];
  /** The other way round: files that get the rules of packages. */
  external?: (string | RegExp)[];
  hasPlugins?: boolean;
  /** Whether `test.css` may want a style sheet compiled. */
  hasStyles?: boolean;
}

export class Resolver {
  readonly #plain: ResolverFactory;
  readonly #withPaths: ResolverFactory;
  readonly #forRequire: ResolverFactory;
  readonly #forNode: ResolverFactory;
  /** Each test file asks what the last one did, and a call to the library is not cheap. */
  readonly #answers = new Map<string, string>();
  readonly #isModule = new Map<string, boolean>();
  readonly options: ResolverOptions;
  readonly root: string;
  readonly cacheFolder: string;
  /** Only in a worker, which can wait for the host. */
  plugins: PluginLink | undefined;

  constructor(options: ResolverOptions) {
    const adapt = options.isForBrowser ? inBrowser : (rules: NapiResolveOptions) => rules;
    const rules = adapt({
      ...RULES,
      conditionNames: [...RULES.conditionNames!, ...(options.conditions ?? [])],
    });
    this.#plain = new (library("oxc-resolver").ResolverFactory)(rules);
    this.#withPaths = this.#plain.cloneWithOptions({ ...rules, tsconfig: "auto" });
    this.#forRequire = this.#plain.cloneWithOptions(adapt(REQUIRE_RULES));
    this.#forNode = this.#plain.cloneWithOptions({
      ...NODE_RULES,
      conditionNames: [...NODE_RULES.conditionNames!, ...(options.conditions ?? [])],
    });
    this.options = options;
    this.root = options.root;
    this.cacheFolder = cacheFolder(options.root);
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

  /** Whether it is a package's file, and the config does not count it among the project's. */
  isExternal(id: string): boolean {
    const matches = (each: string | RegExp): boolean =>
      typeof each === "string"
        ? withSlashes(id).includes(`/node_modules/${each.split("*")[0]}`)
        : withSlashes(id).search(each) >= 0;
    const { inline, external = [] } = this.options;
    return (isPackageFile(id) || external.some(matches)) && !inline?.some(matches);
  }

  /** Plugins get the project's modules, and whatever in a package Node could not run. */
  isForPlugins(id: string): boolean {
    if (!this.options.hasPlugins || id.startsWith("node:")) return false;
    return !this.isExternal(id) || !/\.([cm]?js|json|node|wasm)$|[/\\][^.]+$/.test(id);
  }

  /** Vitest leaves a package's ES modules to Node, if their extension or `type` says so. */
  isLeftToNode(path: string): boolean {
    if (!this.isExternal(path)) return false;
    if (!path.endsWith(".js")) return path.endsWith(".mjs");
    if (!this.#isModule.has(path)) {
      const { moduleType, packageJsonPath } = this.#forNode.resolveFileSync(path, path);
      this.#isModule.set(path, moduleType === "module" && Boolean(packageJsonPath));
    }
    return this.#isModule.get(path)!;
  }

  canResolve(specifier: string, importer: string): boolean {
    try {
      return Boolean(this.resolve(specifier, importer));
    } catch {
      return false;
    }
  }

  #applyAlias(specifier: string): string {
    const alias = this.options.alias?.find(({ find }) =>
      typeof find === "string"
        ? `${specifier}/`.startsWith(find.replace(/\/?$/, "/"))
        : specifier.search(find) >= 0,
    );
    return alias ? specifier.replace(alias.find, alias.replacement) : specifier;
  }

  /** The id of the module that `importer` means by `specifier`. */
  resolve(written: string, importer: string, kind: ImportKind = "import"): string {
    const isProjects = kind === "import" && !this.isExternal(importer);
    const specifier = isProjects ? this.#applyAlias(written) : written;
    if (specifier !== written && /^(runlet|vitest)$/.test(specifier)) return specifier;
    if (isNodeModule(specifier))
      return specifier.startsWith("node:") ? specifier : `node:${specifier}`;
    const isAsked = kind === "import" && this.isForPlugins(importer);
    const answer = isAsked && this.plugins?.resolve(written, importer);
    if (answer) return answer;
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
    if (error?.startsWith("Path is ignored")) return "";
    // To Vite, "/logo.svg" is in the root, or in its public folder. So may an alias be.
    for (const folder of request.startsWith("/") || specifier !== written
      ? ["", "public"]
      : []) {
      const rooted = this.#lookUp(join(this.root, folder, request), from, kind).path;
      if (rooted) return toId(rooted);
    }
    const failure = toResolveError(written, importer, kind, error);
    if (kind === "link" && this.#lookUp(request, from, "import").path)
      failure.message += `. ${INLINE_IT}`;
    throw failure;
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
    if (kind === "link") return this.#forNode.resolveFileSync(from, request);
    const order = [this.#plain, this.#withPaths];
    if (this.options.prefersPaths) order.reverse();
    const found = order[0]!.resolveFileSync(from, request);
    return found.path ? found : order[1]!.resolveFileSync(from, request);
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
