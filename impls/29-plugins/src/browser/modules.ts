import { fileURLToPath, pathToFileURL } from "node:url";
import { loadAsset, readJson } from "../loader/assets.ts";
import { compile, type Compiled } from "../loader/compile.ts";
import { type ImportKind, pathOf, type Resolver } from "../loader/resolve.ts";
import type { ModuleSource } from "../page/registry.ts";
import type { FileAccess } from "./access.ts";
import { redirectEnv } from "./env.ts";
import { loadStyle } from "./styles.ts";

/** The half of the loader that needs a disk. */
export function createModuleServer(resolver: Resolver, access: FileAccess) {
  /** With no importer, it is the runner that wants one of its libraries. */
  function resolve(written: string, importer: string, kind: ImportKind): string {
    const specifier = written.replace(/^http:\/\/127\.0\.0\.1:\d+\/@fs\//, "file:///");
    if (/^(vitest|@vitest)\/browser/.test(specifier))
      throw new Error(`${specifier} is not supported. Use vitest/browser.`);
    const from = importer || fileURLToPath(import.meta.url);
    const id = resolver.resolve(specifier, from, kind);
    if (id.startsWith("node:"))
      throw new Error(`${id} is a module of Node's, and cannot be used in a browser`);
    if (id) access.admitImport(pathOf(id), specifier, from);
    return id;
  }

  function load(id: string): ModuleSource {
    // A package has said that a browser needs no such file.
    if (!id) return { value: {} };
    access.check(pathOf(id), "read");
    const output = resolver.plugins?.load(id);
    if (output) return toPageCode(id, compile(id, resolver, { output }));
    if (/\.(css|pcss|postcss|less|s[ac]ss|styl|stylus)(\?(?!raw\b)|$)/.test(id))
      return loadStyle(id, resolver, access);
    if (/\?(shared)?worker\b/.test(id))
      throw new Error(
        `Cannot load ${id}. Use new Worker(new URL(path, import.meta.url)).`,
      );
    return toModuleSource(id, resolver);
  }

  return { resolve, load };
}

function toModuleSource(id: string, resolver: Resolver): ModuleSource {
  const path = pathOf(id);
  const asset = loadAsset(id, resolver.root);
  if (asset) return { value: asset.default };
  if (path.endsWith(".json")) return { value: readJson(path) };
  return toPageCode(path, compile(id, resolver));
}

function toPageCode(name: string, { code, isCommonJs }: Compiled): ModuleSource {
  return { code: redirectEnv(code), isCommonJs, url: pathToFileURL(name).href };
}
