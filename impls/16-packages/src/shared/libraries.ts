interface Libraries {
  "@jridgewell/trace-mapping": typeof import("@jridgewell/trace-mapping");
  "@sinonjs/fake-timers": typeof import("@sinonjs/fake-timers");
  "@vitest/pretty-format": typeof import("@vitest/pretty-format");
  chai: typeof import("chai");
  "expect-type": typeof import("expect-type");
  "magic-string": typeof import("magic-string");
  "natural-compare": (a: string, b: string) => number;
  "oxc-parser": typeof import("oxc-parser");
  "oxc-resolver": typeof import("oxc-resolver");
  "oxc-transform": typeof import("oxc-transform");
}

/** Taken at start-up, since a test may stub `process`. A browser has none. */
const runtime = globalThis.process ?? {};
export const { getBuiltinModule } = runtime;

const loaded: Partial<Libraries> = {};

/** How a package is loaded, and what surrounds that. Other parts may replace either. */
export const libraryLoader = {
  load: (name: string): any => requireQuietly(import.meta.url, name),
  around: <T>(load: () => T): T => load(),
};

/** Loads a package on first use. It cannot be import(): the callers cannot wait. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return (loaded[name] ??= libraryLoader.around(() => libraryLoader.load(name)));
}

/** Node 22.12 warns when `require` meets an ES module, which is no fault of a test's. */
export function requireQuietly(from: string, name: string): unknown {
  return quietly(() => getBuiltinModule("node:module").createRequire(from)(name));
}

export function quietly<T>(work: () => T): T {
  const { emitWarning } = runtime;
  runtime.emitWarning = () => {};
  try {
    return work();
  } finally {
    runtime.emitWarning = emitWarning;
  }
}

/** Bun counts `ws` and `undici` among its own too, but a project has installed those. */
export function isNodeModule(name: string): boolean {
  const { isBuiltin } = getBuiltinModule("node:module");
  return isBuiltin(name) && name !== "ws" && name !== "undici";
}
