import { sep } from "node:path";
import * as runlet from "../index.ts";

// Both names mean this very runner, whatever is installed beside the tests.
Bun.plugin({
  name: "runlet",
  setup(build) {
    for (const name of ["runlet", "vitest"]) {
      build.module(name, () => ({ loader: "object", exports: { ...runlet } }));
    }
  },
});

const runnerModules = new Set(Object.keys(require.cache));

export async function loadFile(path: string): Promise<void> {
  // A helper that declares tests or hooks must run again for each file that imports it.
  for (const id of Object.keys(require.cache)) {
    const isShared = runnerModules.has(id) || id.includes(`${sep}node_modules${sep}`);
    if (!isShared) delete require.cache[id];
  }
  await import(path);
}
