import process from "node:process";

type Descriptors = Map<string, PropertyDescriptor>;

/** Makes each of these a global, for a while. Returns the way to undo that. */
function defineGlobals(descriptors: Descriptors): () => void {
  const before = new Map<string, PropertyDescriptor | undefined>();
  for (const [name, descriptor] of descriptors) {
    before.set(name, Object.getOwnPropertyDescriptor(globalThis, name));
    Object.defineProperty(globalThis, name, { ...descriptor, configurable: true });
  }
  return () => {
    for (const [name, descriptor] of before) {
      if (descriptor) Object.defineProperty(globalThis, name, descriptor);
      else Reflect.deleteProperty(globalThis, name);
    }
  };
}

/** Describes a global that stands for one property of the window. */
function mirror(window: any, name: string): PropertyDescriptor {
  let kept: { value: unknown } | undefined;
  return {
    get() {
      if (kept) return kept.value;
      const value = window[name];
      if (typeof value !== "function" || !/^[a-z]/.test(name)) return value;
      kept = { value: value.bind(window) };
      return kept.value;
    },
    set(value) {
      kept = { value };
      Reflect.set(window, name, value);
    },
  };
}

/** Makes the global object look like the window. Returns the way to undo that. */
export function exposeWindow(
  window: any,
  names: string[],
  overrides: string[],
  extras: object = {},
): () => void {
  const descriptors: Descriptors = new Map();
  for (const name of names) {
    if (!(name in globalThis) || overrides.includes(name))
      descriptors.set(name, mirror(window, name));
  }
  const plain = { writable: true, enumerable: true };
  for (const name of ["window", "self", "top", "parent"])
    descriptors.set(name, { ...plain, value: globalThis });
  for (const [name, value] of Object.entries(extras))
    descriptors.set(name, { ...plain, value });

  const view = { get: () => globalThis, configurable: true };
  Object.defineProperty(window.document, "defaultView", view);
  return defineGlobals(descriptors);
}

/** A DOM catches what an event listener throws. Unless a test is listening, pass it on. */
export function forwardErrors(window: any): void {
  const listeners = new Set<unknown>();
  const { addEventListener, removeEventListener } = window;
  addEventListener.call(window, "error", ({ error }: { error: Error }) => {
    if (error != null && listeners.size === 0) process.emit("uncaughtException", error);
  });
  window.addEventListener = (type: string, listener: unknown, options: unknown) => {
    if (type === "error") {
      listeners.add(listener);
      whenDropped(window, options, () => listeners.delete(listener));
    }
    addEventListener.call(window, type, listener, options);
  };
  window.removeEventListener = (type: string, listener: unknown, options: unknown) => {
    if (type === "error") listeners.delete(listener);
    removeEventListener.call(window, type, listener, options);
  };
}

/** Calls `forget` when the DOM drops an error listener by itself, as its options may ask. */
function whenDropped(window: any, options: any, forget: () => void): void {
  const { addEventListener } = window.EventTarget.prototype;
  if (options?.once) addEventListener.call(window, "error", forget, { once: true });
  if (options?.signal?.aborted) forget();
  else options?.signal?.addEventListener("abort", forget);
}
