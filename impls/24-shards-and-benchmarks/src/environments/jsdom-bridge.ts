import { Blob } from "node:buffer";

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

/** The other way round: Node's Request and URL know nothing of jsdom's blobs and forms. */
export function bridgeBodies(window: any): object {
  const { FormData, Request: NodeRequest, URL: NodeUrl } = globalThis;

  function toNode(value: any): any {
    if (value instanceof window.Blob) {
      // jsdom has no public way to read a blob at once.
      const inner = value[Object.getOwnPropertySymbols(value)[0]!];
      return new Blob([inner._buffer ?? inner._bytes], { type: value.type });
    }
    if (!(value instanceof window.FormData)) return value;
    const form = new FormData();
    for (const [key, entry] of value) {
      if (typeof entry === "string") form.append(key, entry);
      else form.append(key, toNode(entry), entry.name);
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
