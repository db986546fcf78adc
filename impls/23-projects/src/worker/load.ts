import * as config from "../config.ts";
import * as runlet from "../index.ts";
import { offerApi, setEnvDefaults } from "../loader/meta.ts";
import { MockingRegistry } from "../loader/mocking-registry.ts";
import { Resolver, type ResolverOptions } from "../loader/resolve.ts";
import { useMocker } from "../mock/modules.ts";
import { setUp, type SetUpOptions } from "./set-up.ts";

const PROVIDED = new Map<string, object>([
  ["runlet", runlet],
  ["vitest", runlet],
  ["runlet/config", config],
  ["vitest/config", config],
]);

export interface LoadOptions extends SetUpOptions {
  /** Two jobs with the same id have the same config. */
  id: number;
  resolve: ResolverOptions;
  isolate: boolean;
}

const resolvers = new Map<number, Resolver>();
let registry: MockingRegistry | undefined;

export async function loadFile(path: string, options: LoadOptions): Promise<void> {
  setEnvDefaults();
  const resolver = resolvers.get(options.id) ?? new Resolver(options.resolve);
  resolvers.set(options.id, resolver);
  if (options.isolate || !registry) registry = new MockingRegistry(resolver, PROVIDED);
  registry.beginFile(path);
  useMocker(registry);
  await setUp(options, registry);
  offerApi(path, runlet);
  await registry.loadAfresh(path);
}
