import * as runlet from "../index.ts";
import { setEnvDefaults } from "../loader/import-meta.ts";
import { Registry } from "../loader/registry.ts";
import { Resolver } from "../loader/resolve.ts";

const PROVIDED = new Map([
  ["runlet", runlet],
  ["vitest", runlet],
]);

let resolver: Resolver | undefined;

export async function loadFile(path: string, root: string): Promise<void> {
  setEnvDefaults();
  resolver ??= new Resolver(root);
  await new Registry(resolver, PROVIDED).load(path);
}
