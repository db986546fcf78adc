import * as runlet from "../index.ts";
import { setEnvDefaults } from "../loader/import-meta.ts";
import { MockingRegistry } from "../loader/mocking-registry.ts";
import { Resolver } from "../loader/resolve.ts";
import { useMocker } from "../mock/modules.ts";
import { realPath } from "../shared/paths.ts";

const PROVIDED = new Map([
  ["runlet", runlet],
  ["vitest", runlet],
]);

let resolver: Resolver | undefined;
let registry: MockingRegistry | undefined;

export async function loadFile(
  found: string,
  { root, isolate }: { root: string; isolate: boolean },
): Promise<void> {
  // A linked file imports from where it really is, as any other module does.
  const path = realPath(found);
  setEnvDefaults();
  resolver ??= new Resolver(root);
  if (isolate || !registry) registry = new MockingRegistry(resolver, PROVIDED);
  registry.beginFile(path);
  useMocker(registry);
  await registry.load(path);
}
