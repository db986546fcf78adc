import * as runlet from "../index.ts";
import { setEnvDefaults, setInSourceApi } from "../loader/import-meta.ts";
import { MockingRegistry } from "../loader/mocking-registry.ts";
import { Resolver, type ResolverOptions } from "../loader/resolve.ts";
import { useMocker } from "../mock/modules.ts";
import { realPath } from "../shared/paths.ts";
import { linkToPlugins } from "./plugins.ts";
import { setUp, type SetUpOptions } from "./set-up.ts";

const PROVIDED = new Map<string, object>([
  ["runlet", runlet],
  ["vitest", runlet],
]);

/** Lets a test file import "runlet/name", or "vitest/name". */
export function provideModule(name: string, exports: object): void {
  for (const runner of ["runlet", "vitest"]) PROVIDED.set(`${runner}/${name}`, exports);
}

export interface LoadOptions extends SetUpOptions {
  /** Two jobs with the same id have the same config. */
  id: number;
  /** Goes up with each run of a watch, since files may have moved. */
  revision?: number;
  resolve: ResolverOptions;
  conditionsIn: Record<"node" | "dom", string[]>;
  isolate: boolean;
}

const resolvers = new Map<string, Resolver>();
let revision: number | undefined;
let registry: MockingRegistry | undefined;

export function resolverFor(options: LoadOptions, hasDom: boolean): Resolver {
  const key = `${options.id} ${hasDom}`;
  for (const each of options.revision === revision ? [] : resolvers.values()) {
    each.forget();
    each.plugins = undefined;
  }
  revision = options.revision;
  const conditions = options.conditionsIn[hasDom ? "dom" : "node"];
  const resolver = resolvers.get(key) ?? new Resolver({ ...options.resolve, conditions });
  resolver.plugins ??= linkToPlugins(resolver, hasDom ? "client" : "ssr");
  resolvers.set(key, resolver);
  return resolver;
}

export async function loadFile(found: string, options: LoadOptions): Promise<void> {
  // A linked file imports from where it really is, as any other module does.
  const path = realPath(found);
  setEnvDefaults();
  const resolver = resolverFor(options, "document" in globalThis);
  if (options.isolate || !registry) registry = new MockingRegistry(resolver, PROVIDED);
  registry.beginFile(path);
  useMocker(registry);
  await setUp(options, registry);
  setInSourceApi(path, runlet);
  await registry.loadAfresh(path);
}
