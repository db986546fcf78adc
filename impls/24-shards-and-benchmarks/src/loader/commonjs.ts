import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadAsset, readJson } from "./assets.ts";
import { compile } from "./compile.ts";
import { extensions, nativeRequire } from "./native.ts";
import type { Resolver } from "./resolve.ts";

interface CommonJsModule {
  exports: unknown;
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
    const { resolver, provided } = this.#options;
    const resolve = (specifier: string, options?: { paths?: string[] }): string => {
      if (options?.paths) return createRequire(from).resolve(specifier, options);
      const id = resolver.resolve(specifier, from, "require");
      return id.startsWith("node:") ? specifier : id;
    };
    const require = (specifier: string): unknown =>
      provided.get(specifier) ??
      this.load(resolver.resolve(specifier, from, "require"), from);
    const members = { resolve, cache: this.cache, extensions };
    return Object.assign(require, members) as NodeJS.Require;
  }

  load(id: string, from?: string): unknown {
    if (id === "node:module") return (this.#nodeModule ??= this.#ownNodeModule());
    if (id.startsWith("node:") || id.endsWith(".node")) return nativeRequire(id);
    if (this.cache[id]) return this.cache[id].exports;

    const require = this.createRequire(id);
    const place = {
      id,
      filename: id,
      path: dirname(id),
      paths: [join(dirname(id), "node_modules")],
    };
    const module = {
      ...place,
      exports: {} as unknown,
      loaded: false,
      require,
      children: [],
      parent: this.cache[from!] ?? null,
    };
    // Cached first, so that a cycle finds the exports as far as they have got.
    this.cache[id] = module;
    try {
      this.#evaluate(id, module, require);
    } catch (error) {
      delete this.cache[id];
      throw error;
    }
    module.loaded = true;
    return module.exports;
  }

  #evaluate(id: string, module: CommonJsModule, require: NodeJS.Require): unknown {
    const { resolver, dynamicImport } = this.#options;
    const asset = loadAsset(id, resolver.root);
    if (asset) return (module.exports = asset.default);
    if (id.endsWith(".json")) return (module.exports = readJson(id));

    const { isCommonJs, factory } = compile(id, resolver);
    // Our ES modules are async functions, and `require` cannot wait for one.
    if (!isCommonJs) return (module.exports = nativeRequire(id));
    const body = factory({
      dynamicImport: (specifier: unknown) => dynamicImport(specifier, id),
    });
    return body.call(module.exports, module.exports, require, module, id, dirname(id));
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
