import process from "node:process";
import { trackObject } from "../isolation/objects.ts";

/** Node has these too, but DOM code needs the ones that its DOM will accept. */
export const DOM_CLASSES = [
  "Blob",
  "CloseEvent",
  "CustomEvent",
  "DOMException",
  "Event",
  "EventTarget",
  "File",
  "FormData",
  "MessageEvent",
  "Navigator",
  "Storage",
  "WebSocket",
  "localStorage",
  "navigator",
  "sessionStorage",
];

/** Makes the global object look like the window. Returns the way to undo that. */
export function exposeWindow(
  window: any,
  names: string[],
  overrides: string[],
  extras: object = {},
): () => void {
  const before = new Map<string, PropertyDescriptor | undefined>();
  function define(name: string, descriptor: PropertyDescriptor): void {
    if (!before.has(name))
      before.set(name, Object.getOwnPropertyDescriptor(globalThis, name));
    Object.defineProperty(globalThis, name, { ...descriptor, configurable: true });
  }

  for (const name of names) {
    if (name.startsWith("_") || (name in globalThis && !overrides.includes(name)))
      continue;
    let own: { value: unknown } | undefined;
    define(name, {
      get() {
        const value = own ? own.value : window[name];
        // A method must have the real window as `this`. A class must stay as it is.
        if (!own && typeof value === "function" && /^[a-z]/.test(name))
          own = { value: value.bind(window) };
        return own ? own.value : value;
      },
      set(value) {
        own = { value };
        Reflect.set(window, name, value);
      },
    });
  }
  const selves = {
    window: globalThis,
    self: globalThis,
    top: globalThis,
    parent: globalThis,
  };
  for (const [name, value] of Object.entries({ ...selves, ...extras }))
    define(name, { value, writable: true });
  Object.defineProperty(window.document, "defaultView", {
    get: () => globalThis,
    configurable: true,
  });

  return () => {
    for (const [name, descriptor] of before) {
      if (descriptor) Object.defineProperty(globalThis, name, descriptor);
      else Reflect.deleteProperty(globalThis, name);
    }
  };
}

export function membersOf(object: object | null): string[] {
  if (!object || !Object.getPrototypeOf(object)) return [];
  return [
    ...Object.getOwnPropertyNames(object),
    ...membersOf(Object.getPrototypeOf(object)),
  ];
}

/** A class that all windows share would carry a test's changes to the next file. */
export function trackClasses(window: any, names: string[]): void {
  for (const name of names) {
    if (/^[A-Z]/.test(name) && (!(name in globalThis) || DOM_CLASSES.includes(name)))
      trackObject(window[name], 0);
  }
}

/** A DOM catches what an event listener throws. Unless a test is listening, pass it on. */
export function forwardErrors(window: any): void {
  const listeners = new Set<unknown>();
  const { addEventListener, removeEventListener } = window;
  addEventListener.call(window, "error", ({ error }: { error: Error }) => {
    if (error != null && listeners.size === 0) process.emit("uncaughtException", error);
  });
  window.addEventListener = (type: string, listener: unknown, options: unknown) => {
    if (type === "error") listeners.add(listener);
    addEventListener.call(window, type, listener, options);
  };
  window.removeEventListener = (type: string, listener: unknown, options: unknown) => {
    if (type === "error") listeners.delete(listener);
    removeEventListener.call(window, type, listener, options);
  };
}
