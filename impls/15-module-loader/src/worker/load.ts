import * as runlet from "../index.ts";
import { setEnvDefaults } from "../loader/import-meta.ts";
import { Registry } from "../loader/registry.ts";
import { Resolver } from "../loader/resolve.ts";
import { realPath } from "../shared/paths.ts";

const PROVIDED = new Map([
  ["runlet", runlet],
  ["vitest", runlet],
]);

const resolver = new Resolver();

export async function loadFile(found: string): Promise<void> {
  // A linked file imports from where it really is, as any other module does.
  const path = realPath(found);
  setEnvDefaults();
  await new Registry(resolver, PROVIDED).load(path);
}
