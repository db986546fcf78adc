import { readFileSync } from "node:fs";
import { join } from "node:path";

export function createRequire() {
  const cache = new Map<string, any>();
  return function require(specifier: string): any {
    const path = join(import.meta.dirname, specifier);
    if (cache.has(path)) return cache.get(path);
    const body = new Function("exports", "require", "module", readFileSync(path, "utf8"));
    const module = { exports: {} };
    body(module.exports, require, module);
    cache.set(path, module.exports);
    return module.exports;
  };
}
