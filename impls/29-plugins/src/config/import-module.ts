import { pathToFileURL } from "node:url";
import type { Module } from "../loader/module.ts";
import type { Namespace } from "../loader/namespace.ts";
import { Registry } from "../loader/registry.ts";
import { isPackageFile, Resolver, type ResolverOptions } from "../loader/resolve.ts";
import { UsageError } from "../shared/errors.ts";
import { toErrorInfo } from "../worker/error-info.ts";
import { parseStack } from "../worker/stack.ts";
import * as config from "./define.ts";

const PROVIDED = new Map([
  ["runlet/config", config],
  ["vitest/config", config],
]);

class HostRegistry extends Registry {
  copyInto(seen: Map<string, Namespace>): void {
    for (const { id, namespace } of this.modules.values())
      if (!id.startsWith("node:")) seen.set(id, namespace);
  }

  override async import(specifier: string, importer: Module): Promise<Namespace> {
    // A config may want Vite only for its defineConfig.
    const isWithoutVite =
      specifier === "vite" && !this.resolver.canResolve(specifier, importer.id);
    return isWithoutVite ? config : super.import(specifier, importer);
  }

  /** Nothing here needs isolating or mocking, so packages are left to the runtime. */
  override load(id: string, importer?: Module): Promise<Namespace> {
    const isReady = importer && isPackageFile(id) && /\.[cm]?js$/.test(id);
    return isReady ? import(pathToFileURL(id).href) : super.load(id, importer);
  }
}

/** Loads one of the user's modules in the host, TypeScript included. `seen` gets all that ran. */
export async function importModule(
  path: string,
  options: ResolverOptions,
  seen = new Map<string, Namespace>(),
): Promise<Namespace> {
  try {
    // So that no package goes to the linker, and all reach the `load` above.
    const resolver = new Resolver({ ...options, inline: [/./] });
    const registry = new HostRegistry(resolver, PROVIDED);
    return await registry.load(path).finally(() => registry.copyInto(seen));
  } catch (error) {
    throw toLoadError(path, error);
  }
}

/** Says where in the user's source it went wrong. */
export function toLoadError(path: string, error: unknown): UsageError {
  if (error instanceof UsageError) return error;
  const { message, frames } = toErrorInfo(error, parseStack);
  const places = frames.map(({ file, line, column }) => `${file}:${line}:${column}`);
  return new UsageError([`Cannot load ${path}: ${message}`, ...places].join("\n  at "));
}
