import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadAsset, readJson } from "./assets.ts";
import { compile } from "./compile.ts";
import { extensions, nativeRequire } from "./native.ts";
import type { Resolver } from "./resolve.ts";

interface CommonJsModule {
  /** The file's path. */
  id: string;
  exports: unknown;
  require(specifier: string): unknown;
  loaded: boolean;
}

export interface CommonJsOptions {
  resolver: Resolver;
  provided: Map<string, object>;
  dynamicImport(specifier: unknown, importer: string): Promise<unknown>;
}

/** The CommonJS modules of one test file. */
export class CommonJs {
  /** An object, because code deletes from require.cache to load a module afresh. */
  readonly cache: Record<string, CommonJsModule> = Object.create(null);
  readonly #options: CommonJsOptions;
  #nodeModule: unknown;

  constructor(options: CommonJsOptions) {
    this.#options = options;
  }

  createRequire(from: string): NodeJS.Require {
    const { resolver } = this.#options;
    const resolve = (specifier: string, options?: { paths?: string[] }): string => {
      if (options?.paths) return createRequire(from).resolve(specifier, options);
      const id = resolver.resolve(specifier, from, "require");
      return id.startsWith("node:") ? specifier : id;
    };
    const require = (specifier: string): unknown => this.#requireFrom(specifier, from);
    const members = { resolve, cache: this.cache, extensions };
    return Object.assign(require, members) as NodeJS.Require;
  }

  /** What `require(specifier)` gives in the file `from`. */
  #requireFrom(specifier: string, from: string): unknown {
    const { resolver, provided } = this.#options;
    if (provided.has(specifier)) return provided.get(specifier);
    const id = resolver.resolve(specifier, from, "require");
    return this.load(id, from);
  }

  load(id: string, from?: string): unknown {
    if (id === "node:module") return (this.#nodeModule ??= this.#ownNodeModule());
    if (id.startsWith("node:") || id.endsWith(".node")) return nativeRequire(id);
    return this.#loadOnce(id, from);
  }

  /** The exports of a file, which runs only if it is not in the cache. */
  #loadOnce(id: string, from: string | undefined): unknown {
    if (this.cache[id]) return this.cache[id].exports;
    const module = this.#createModule(id, from);
    // Cached first, so that a cycle finds the exports as far as they have got.
    this.cache[id] = module;
    try {
      this.#evaluate(module);
    } catch (error) {
      delete this.cache[id];
      throw error;
    }
    module.loaded = true;
    return module.exports;
  }

  /** The `module` that a file sees, with the members that packages expect of Node's. */
  #createModule(id: string, from: string | undefined): CommonJsModule {
    const place = {
      id,
      filename: id,
      path: dirname(id),
      paths: [join(dirname(id), "node_modules")],
    };
    const module = {
      ...place,
      exports: {},
      loaded: false,
      require: this.createRequire(id),
      children: [],
      parent: this.cache[from!] ?? null,
    };
    return module;
  }

  #evaluate(module: CommonJsModule): unknown {
    const { id } = module;
    const { resolver } = this.#options;
    const asset = loadAsset(id, resolver.root);
    if (asset) return (module.exports = asset.default);
    if (id.endsWith(".json")) return (module.exports = readJson(id));

    const { isCommonJs, factory } = compile(id, resolver);
    // Our ES modules are async functions, and `require` cannot wait for one.
    if (!isCommonJs) return (module.exports = nativeRequire(id));
    return this.#run(module, factory);
  }

  /** Calls the function that a CommonJS file has become. */
  #run(module: CommonJsModule, factory: (links: object) => Function): void {
    const { id, exports, require } = module;
    const body = factory({
      dynamicImport: (specifier: unknown) => this.#options.dynamicImport(specifier, id),
    });
    body.call(exports, exports, require, module, id, dirname(id));
  }

  /** With the real createRequire, a package would load second copies of its own. */
  #ownNodeModule(): unknown {
    const create = (from: string | URL): NodeJS.Require =>
      this.createRequire(
        String(from).startsWith("file:") ? fileURLToPath(from) : String(from),
      );
    return new Proxy(nativeRequire("node:module"), {
      get: (real, key) => (key === "createRequire" ? create : real[key]),
    });
  }
}
