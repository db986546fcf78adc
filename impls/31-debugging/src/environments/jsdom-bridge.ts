import { Blob, File } from "node:buffer";
import { createRequire } from "node:module";

/** AbortController stays Node's, for the sake of fetch, and jsdom refuses its signals. */
export function acceptNodeSignals(window: any): void {
  const { prototype } = window.EventTarget;
  const { addEventListener } = prototype;
  prototype.addEventListener = function (type: string, listener: unknown, options: any) {
    const signal: AbortSignal | undefined = options?.signal;
    if (!signal || signal instanceof window.AbortSignal)
      return addEventListener.call(this, type, listener, options);
    const controller = new window.AbortController();
    if (signal.aborted) controller.abort();
    signal.addEventListener("abort", () => controller.abort());
    addEventListener.call(this, type, listener, {
      ...options,
      signal: controller.signal,
    });
  };
}

/** The exports of the loaded modules whose paths match. */
export function exportsOf(pattern: RegExp): any[] {
  const { cache } = createRequire(import.meta.url);
  const paths = Object.keys(cache).filter((path) => pattern.test(path));
  return paths.map((path) => cache[path]!.exports);
}

/** jsdom has no public way to read a blob at once, and its private way keeps moving. */
function bytesOf(blob: unknown): Uint8Array<ArrayBuffer> {
  for (const { implForWrapper } of exportsOf(/generated.*(utils|api)\.js$/)) {
    const inner = implForWrapper?.(blob);
    if (inner?._bytes ?? inner?._buffer) return inner._bytes ?? inner._buffer;
  }
  throw new Error("With this version of jsdom, a Blob cannot be handed to Node");
}

/** The other way round: Node's Request and URL know nothing of jsdom's blobs and forms. */
export function bridgeBodies(window: any): object {
  const { FormData, Request: NodeRequest, URL: NodeUrl } = globalThis;

  function toNode(value: any): any {
    if (value instanceof window.Blob)
      return new Blob([bytesOf(value)], { type: value.type });
    if (!(value instanceof window.FormData)) return value;
    const form = new FormData();
    for (const [key, entry] of value) {
      if (typeof entry === "string") form.append(key, entry);
      else form.append(key, new File([bytesOf(entry)], entry.name, { type: entry.type }));
    }
    return form;
  }

  const Request = new Proxy(NodeRequest, {
    construct: (real, [input, init], target) =>
      Reflect.construct(
        real,
        [input, init?.body ? { ...init, body: toNode(init.body) } : init],
        target,
      ),
  });
  class URL extends NodeUrl {
    static override createObjectURL(blob: unknown): string {
      return NodeUrl.createObjectURL(toNode(blob));
    }
    static override [Symbol.hasInstance](value: unknown): boolean {
      return value instanceof NodeUrl;
    }
  }
  return { Request, URL };
}
