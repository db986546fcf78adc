import RealModule from "node:module";
import { basename, delimiter, dirname, isAbsolute, join, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { isNodeModule } from "../../shared/libraries.ts";

export interface CommonJsModule {
  id: string;
  /** The file's path. */
  filename: string;
  exports: unknown;
  loaded: boolean;
}

/** What the class does for as long as nobody has replaced its methods. */
export interface Defaults {
  require(specifier: string, parent: CommonJsModule | undefined): unknown;
  resolve(specifier: string, from: string): string;
  compile(module: CommonJsModule, source: string, path: string): void;
  extensions: Record<string, (module: any, path: string) => void>;
}

type Parent = { filename?: string; paths?: string[]; children?: unknown[] } | undefined;

export const WRAPPER = [
  "(function (exports, require, module, __filename, __dirname) { ",
  "\n});",
];
const foldersAbove: (folder: string) => string[] = (RealModule as any)._nodeModulePaths;

/**
 * Node's class `Module`, whose methods are replaced by packages that stub or compile what
 * is required. Each test file gets a class of its own, so no such hook outlives its file.
 */
export function createModuleClass(defaults: Defaults) {
  class Module implements CommonJsModule {
    static Module = Module;
    static _cache: Record<string, CommonJsModule> = Object.create(null);
    static _extensions = { ...defaults.extensions };
    static _load = defaults.require;
    static _nodeModulePaths = foldersAbove;
    static globalPaths = process.env.NODE_PATH?.split(delimiter).filter(Boolean) ?? [];
    static wrapper = [...WRAPPER];
    static wrap = (source: string): string =>
      Module.wrapper[0] + source + Module.wrapper[1];

    static _resolveFilename = (
      specifier: string,
      parent: Parent,
      _isMain?: boolean,
      options?: { paths?: string[] },
    ): string => {
      if (isNodeModule(specifier)) return specifier;
      let failure: unknown;
      for (const [request, from] of attempts(specifier, parent, options?.paths)) {
        try {
          return defaults.resolve(request!, from!);
        } catch (error: any) {
          if (error.code !== "MODULE_NOT_FOUND") throw error;
          failure ??= error;
        }
      }
      throw failure;
    };

    static createRequire = (from: string | URL): NodeJS.Require => {
      const given = String(from).startsWith("file:") ? fileURLToPath(from) : String(from);
      const path = /[/\\]$/.test(given) ? join(given, "noop.js") : given;
      return requireOf(new Module(path));
    };

    id: string;
    filename: string;
    path: string;
    parent: Parent;
    exports: unknown = {};
    loaded = false;
    children: Module[] = [];
    paths: string[];

    constructor(id = "", parent?: Parent) {
      this.id = this.filename = id;
      this.path = dirname(id);
      this.paths = foldersAbove(this.path);
      this.parent = parent;
      parent?.children?.push(this);
    }

    require(specifier: string): unknown {
      return Module._load(specifier, this);
    }

    load(path: string): void {
      this.filename = path;
      Module._extensions[extensionOf(path) ?? ".js"]!(this, path);
      this.loaded = true;
    }

    _compile(source: string, path: string): void {
      defaults.compile(this, source, path);
    }
  }

  /** What to look for and from where. After the first, these come from hooks or options. */
  function* attempts(specifier: string, parent: Parent, starts: string[] = []) {
    const file = parent?.filename || "noop.js";
    const from = isAbsolute(file) ? file : resolve(file);
    const places = starts.map((folder) => resolve(folder, "noop.js"));
    if (places.length === 0) places.push(from);
    for (const place of places) yield [specifier, place];
    for (const extension in Module._extensions) {
      if (extension in defaults.extensions) continue;
      for (const place of places)
        for (const end of ["", "/index"]) yield [specifier + end + extension, place];
    }
    if (/^[./]/.test(specifier)) return;
    const usual = foldersAbove(dirname(from));
    for (const folder of [...(parent?.paths ?? []), ...Module.globalPaths])
      if (!usual.includes(folder)) yield [resolve(folder, specifier), from];
  }

  /** The longest ending that has a handler. */
  function extensionOf(path: string): string | undefined {
    return Object.keys(Module._extensions)
      .filter((extension) => basename(path).endsWith(extension))
      .sort((a, b) => b.length - a.length)[0];
  }

  /** A module's `require`. It looks each method up when it is called, and so meets any hook. */
  function requireOf(module: any): NodeJS.Require {
    const find = (specifier: string, options?: { paths?: string[] }): string =>
      Module._resolveFilename(specifier, module, false, options);
    find.paths = (name: string): string[] | null =>
      isNodeModule(name) ? null : name.startsWith(".") ? [module.path] : module.paths;
    const require: any = (specifier: string) => module.require(specifier);
    const { _cache: cache, _extensions: extensions } = Module;
    return Object.assign(require, { resolve: find, cache, extensions });
  }

  return { Module, requireOf, extensionOf };
}
