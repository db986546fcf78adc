import { isBuiltin } from "node:module";
import { dirname } from "node:path";
import { loadAsset, readJson } from "./assets.ts";
import { compile, isAsRead, readSource } from "./compile.ts";
import { type CommonJsModule, createModuleClass, WRAPPER } from "./node/module-class.ts";
import { nativeRequire, runScript } from "./node/native.ts";
import { isPackageFile, type Resolver } from "./resolve.ts";

export interface CommonJsOptions {
  resolver: Resolver;
  provided: Map<string, object>;
  dynamicImport(specifier: unknown, importer: string): Promise<unknown>;
  requireLinked(path: string): unknown;
}

/** The CommonJS modules of one test file. */
export class CommonJs {
  readonly #options: CommonJsOptions;
  #nodeModule: unknown;
  readonly #node = createModuleClass({
    require: (specifier, parent) => this.#requireFrom(specifier, parent),
    resolve: (specifier, from) =>
      this.#options.resolver.resolve(specifier, from, "require"),
    compile: (module, source, path) => this.#compile(module, source, path),
    extensions: {
      ".js": (module, path) => module._compile(readSource(path), path),
      ".json": (module, path) => (module.exports = readJson(path)),
      ".node": (module, path) => (module.exports = nativeRequire(path)),
    },
  });
  readonly createRequire = this.#node.Module.createRequire;

  constructor(options: CommonJsOptions) {
    this.#options = options;
  }

  /** An object, because code deletes from require.cache to load a module afresh. */
  get cache(): Record<string, CommonJsModule> {
    return this.#node.Module._cache;
  }

  /** What `require(specifier)` gives in the module `parent`. */
  #requireFrom(specifier: string, parent?: CommonJsModule): unknown {
    const { provided } = this.#options;
    if (provided.has(specifier)) return provided.get(specifier);
    const id = this.#resolve(specifier, parent);
    return this.load(id, parent);
  }

  #resolve(specifier: string, parent?: CommonJsModule): string {
    const found = this.#node.Module._resolveFilename(specifier, parent, false);
    return isBuiltin(found) ? found.replace(/^(node:)?/, "node:") : found;
  }

  load(id: string, parent?: CommonJsModule): unknown {
    if (id === "node:module") return (this.#nodeModule ??= this.#ownNodeModule());
    if (id.startsWith("node:") || id.endsWith(".node")) return nativeRequire(id);
    return this.#loadOnce(id, parent);
  }

  /** The exports of a file, which runs only if it is not in the cache. */
  #loadOnce(id: string, parent?: CommonJsModule): unknown {
    if (this.cache[id]) return this.cache[id].exports;
    const module = this.#createModule(id, parent);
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

  #createModule(id: string, parent?: CommonJsModule): CommonJsModule {
    return new this.#node.Module(id, parent);
  }

  #evaluate(module: any): void {
    const { id } = module;
    const asset =
      !this.#node.extensionOf(id) && loadAsset(id, this.#options.resolver.root);
    if (asset) module.exports = asset.default;
    else module.load(id);
  }

  #compile(module: CommonJsModule, source: string, path: string): void {
    const { Module } = this.#node;
    const isWrappedAsUsual = Module.wrap("") === WRAPPER.join("");
    if (!isWrappedAsUsual || !isAsRead(path, source)) {
      // A hook has made this text. It runs under another name, as its lines are not the file's.
      const code = Module.wrap(source.replace(/^#!/, "//"));
      return this.#run(module, () => runScript(code, `${path}?hooked`), path);
    }
    const { isCommonJs, factory } = compile(path, this.#options.resolver, { source });
    if (isCommonJs) this.#run(module, factory, path);
    else if (isPackageFile(path)) module.exports = this.#options.requireLinked(path);
    // The project's ES modules are async functions, and `require` cannot wait for one.
    else module.exports = nativeRequire(path);
  }

  /** Calls the function that a CommonJS file has become. */
  #run(module: CommonJsModule, factory: (links: object) => Function, path: string): void {
    const { exports } = module;
    const require = this.#node.requireOf(module);
    const body = factory({
      dynamicImport: (specifier: unknown) => this.#options.dynamicImport(specifier, path),
    });
    body.call(exports, exports, require, module, path, dirname(path));
  }

  /** Our class, with the rest of Node's. The real one would load second copies of packages. */
  #ownNodeModule(): unknown {
    const real = nativeRequire("node:module");
    const own: any = this.#node.Module;
    for (const key of Object.keys(real)) own[key] ??= real[key];
    return own;
  }
}
