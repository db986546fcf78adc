interface Libraries {
  "@sinonjs/fake-timers": typeof import("@sinonjs/fake-timers");
  chai: typeof import("chai");
  "expect-type": typeof import("expect-type");
}

const loaded: Partial<Libraries> = {};

/** Loads a package on first use. It cannot be import(): the callers cannot wait. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  const { createRequire } = process.getBuiltinModule("node:module");
  return (loaded[name] ??= createRequire(import.meta.url)(name));
}
