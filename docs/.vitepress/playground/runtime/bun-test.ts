import type { Modules } from "./modules.ts";

/**
 * Stands in for `bun test`. The checks keep their own journal, so this only calls them.
 * It stops after the first file with a failure, and resolves to whether all passed.
 */
export async function runTestFiles(modules: Modules, paths: string[]): Promise<boolean> {
  const tests: (() => unknown)[] = [];
  modules.named.set("bun:test", {
    test: Object.assign((_name: string, body: () => unknown) => tests.push(body), {
      // The checks have noted in their journal why this one is not run.
      skip(): void {},
    }),
  });
  let passed = true;
  for (const path of paths) {
    await modules.import(path);
    for (const body of tests.splice(0)) {
      try {
        await body();
      } catch {
        passed = false;
      }
    }
    if (!passed) break;
  }
  return passed;
}
