import { markDirty } from "./dirt.ts";

/**
 * Functions that leave something behind which we can neither see nor undo: a handle that
 * does not keep the process awake, a hook, or a setting inside the runtime.
 */
const TRIPWIRES: Record<string, string[]> = {
  global: [
    "Atomics.waitAsync",
    "Worker.prototype.unref",
    "process.setUncaughtExceptionCaptureCallback",
    "process.setSourceMapsEnabled",
    "process.setuid",
    "process.setgid",
  ],
  "node:async_hooks": ["createHook"],
  "node:cluster": ["fork", "setupPrimary"],
  "node:dgram": ["createSocket"],
  "node:dns": ["setServers", "setDefaultResultOrder"],
  "node:dns/promises": ["setServers", "setDefaultResultOrder"],
  "node:fs": ["watch", "watchFile"],
  "node:http": ["setGlobalProxyFromEnv"],
  "node:http2": ["connect", "createServer", "createSecureServer"],
  "node:inspector": ["open", "Session.prototype.connect"],
  "node:module": ["register", "registerHooks", "syncBuiltinESMExports"],
  "node:net": ["setDefaultAutoSelectFamily", "setDefaultAutoSelectFamilyAttemptTimeout"],
  "node:perf_hooks": ["PerformanceObserver.prototype.observe"],
  "node:stream": ["setDefaultHighWaterMark"],
  "node:tls": ["setDefaultCACertificates"],
  "node:v8": ["setFlagsFromString"],
};

export function setTripwires(name: string, root: object): void {
  for (const path of TRIPWIRES[name] ?? []) {
    const title = name === "global" ? path : `${path} of ${name}`;
    onCall(root, path, () => markDirty(`called ${title}`));
  }
}

/** Tells the listener of each call that is about to be made, if there is such a function. */
export function onCall(
  root: object,
  path: string,
  listener: (self: any, args: any[]) => unknown,
): void {
  wrap(root, path, (real, self, args) => {
    listener(self, args);
    return apply(real, self, args);
  });
}

export const { apply } = Reflect;

export function wrap(root: any, path: string, trap: ProxyHandler<any>["apply"]): void {
  const keys = path.split(".");
  const key = keys.pop()!;
  const owner = keys.reduce((found, next) => found?.[next], root);
  if (typeof owner?.[key] === "function")
    Reflect.set(owner, key, new Proxy(owner[key], { apply: trap }));
}
