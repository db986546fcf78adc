/**
 * Functions that leave something behind which we can neither see nor undo: a handle that
 * does not keep the process awake, a hook, or a setting inside the runtime.
 */
const TRIPWIRES: Record<string, string[]> = {
  global: [
    "fetch",
    "AbortSignal.timeout",
    "Atomics.waitAsync",
    "BroadcastChannel.prototype.unref",
    "process.setUncaughtExceptionCaptureCallback",
    "process.setSourceMapsEnabled",
    "process.setuid",
    "process.setgid",
  ],
  "node:async_hooks": ["createHook"],
  "node:child_process": ["spawn", "exec", "execFile", "fork"],
  "node:cluster": ["fork", "setupPrimary"],
  "node:dgram": ["createSocket"],
  "node:diagnostics_channel": ["subscribe", "Channel.prototype.subscribe"],
  "node:dns": ["setServers", "setDefaultResultOrder"],
  "node:fs": ["watch", "watchFile"],
  "node:http": ["request", "get", "Server.prototype.listen"],
  "node:http2": ["connect", "createServer", "createSecureServer"],
  "node:https": ["request", "get", "Server.prototype.listen"],
  "node:inspector": ["open", "Session.prototype.connect"],
  "node:module": ["register", "registerHooks", "syncBuiltinESMExports"],
  "node:net": [
    "Server.prototype.listen",
    "Socket.prototype.connect",
    "setDefaultAutoSelectFamily",
  ],
  "node:perf_hooks": ["PerformanceObserver.prototype.observe"],
  "node:stream": ["setDefaultHighWaterMark"],
  "node:timers": ["promises.setTimeout", "promises.setInterval"],
  "node:timers/promises": ["setTimeout", "setInterval"],
  "node:tls": ["connect", "createServer"],
  "node:v8": ["setFlagsFromString"],
  "node:worker_threads": ["Worker.prototype.unref", "MessagePort.prototype.unref"],
};

export function setTripwires(name: string, root: object, onTrip: () => void): void {
  for (const path of TRIPWIRES[name] ?? []) {
    const keys = path.split(".");
    const key = keys.pop()!;
    const owner = keys.reduce((found: any, next) => found?.[next], root);
    if (typeof owner?.[key] !== "function") continue;
    const wired = new Proxy(owner[key], {
      apply(real, self, args) {
        onTrip();
        return Reflect.apply(real, self, args);
      },
    });
    Reflect.set(owner, key, wired);
  }
}
