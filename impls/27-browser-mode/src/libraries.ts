import { withoutSpies } from "./mock/patch.ts";

interface Libraries {
  "@jridgewell/trace-mapping": typeof import("@jridgewell/trace-mapping");
  "@sinonjs/fake-timers": typeof import("@sinonjs/fake-timers");
  chai: typeof import("chai");
  "expect-type": typeof import("expect-type");
  "istanbul-lib-coverage": typeof import("istanbul-lib-coverage");
  "istanbul-lib-report": typeof import("istanbul-lib-report");
  "istanbul-reports": typeof import("istanbul-reports");
  "magic-string": typeof import("magic-string");
  "natural-compare": (a: string, b: string) => number;
  "ohash/crypto": typeof import("ohash/crypto");
  "oxc-parser": typeof import("oxc-parser");
  "oxc-resolver": typeof import("oxc-resolver");
  "oxc-transform": typeof import("oxc-transform");
  picomatch: typeof import("picomatch");
  "pretty-format": typeof import("pretty-format");
  tinybench: typeof import("tinybench");
}

/** Taken at start-up, since a test may stub `process`. A browser has none. */
export const { getBuiltinModule } = globalThis.process ?? {};

const loaded: Partial<Libraries> = {};

let load = (name: string): any =>
  getBuiltinModule("node:module").createRequire(import.meta.url)(name);

export function useLibraryLoader(next: typeof load): void {
  load = next;
}

/** Loads a package on first use. It cannot be import(): the callers cannot wait. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return (loaded[name] ??= withoutSpies(() => load(name)));
}
