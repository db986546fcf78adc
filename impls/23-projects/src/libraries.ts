import { withoutSpies } from "./mock/patch.ts";

interface Libraries {
  "@jridgewell/trace-mapping": typeof import("@jridgewell/trace-mapping");
  "@sinonjs/fake-timers": typeof import("@sinonjs/fake-timers");
  chai: typeof import("chai");
  "expect-type": typeof import("expect-type");
  "magic-string": typeof import("magic-string");
  "natural-compare": (a: string, b: string) => number;
  "ohash/crypto": typeof import("ohash/crypto");
  "oxc-parser": typeof import("oxc-parser");
  "oxc-resolver": typeof import("oxc-resolver");
  "oxc-transform": typeof import("oxc-transform");
  picomatch: typeof import("picomatch");
  "pretty-format": typeof import("pretty-format");
}

/** Taken at start-up, since a test may stub `process`. A browser has none. */
export const { getBuiltinModule } = globalThis.process ?? {};

const loaded: Partial<Libraries> = {};

/** Loads a package on first use. It cannot be import(): the callers cannot wait. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return (loaded[name] ??= withoutSpies(() =>
    getBuiltinModule("node:module").createRequire(import.meta.url)(name),
  ));
}
