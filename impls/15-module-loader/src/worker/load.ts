import * as runlet from "../index.ts";
import { setEnvDefaults } from "../loader/import-meta.ts";
import { Registry } from "../loader/registry.ts";
import { Resolver } from "../loader/resolve.ts";

const PROVIDED = new Map([
  ["runlet", runlet],
  ["vitest", runlet],
]);

const resolver = new Resolver();

export async function loadFile(path: string): Promise<void> {
  setEnvDefaults();
  await new Registry(resolver, PROVIDED).load(path);
}
