import { createRequire } from "node:module";
import type { Plugin } from "vitepress";

const { resolve } = createRequire(import.meta.url);

const REPLACEMENTS = new Map([
  // Rollup takes its ES wrapper's default import for the wrong thing, so use the CommonJS.
  ["pretty-format", resolve("pretty-format")],
  // The fake timers ask for this module of Node's, and can do without it.
  ["util", resolve("node-inspect-extracted")],
]);

/** Helps two of the stages' packages into the playground's worker. */
export function workerPackages(): Plugin {
  return {
    name: "runlet-worker-packages",
    enforce: "pre",
    resolveId: (name) => REPLACEMENTS.get(name),
  };
}
