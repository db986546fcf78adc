import { watch } from "../isolation/watch.ts";
import { DOM_CLASSES, exposeWindow, forwardErrors } from "./globals.ts";

let isFirstWindow = true;

export function openJsdom(library: any, given: Record<string, any>): () => void {
  const {
    html = "<!DOCTYPE html>",
    userAgent,
    console: hasConsole,
    cookieJar,
    ...options
  } = given;
  if (userAgent) options.resources ??= new library.ResourceLoader({ userAgent });
  if (cookieJar) options.cookieJar = new library.CookieJar();
  if (hasConsole) options.virtualConsole = new library.VirtualConsole().sendTo(console);
  const defaults = {
    url: "http://localhost:3000",
    pretendToBeVisual: true,
    runScripts: "dangerously",
  };
  const dom = new library.JSDOM(html, { ...defaults, ...options });
  const { window } = dom;

  // jsdom makes most of its classes anew for each window, but not these.
  for (const name of isFirstWindow ? Object.getOwnPropertyNames(window) : []) {
    if (/^(CSS|StyleSheet|MediaList|XPath)/.test(name)) watch(window[name], 0);
  }
  isFirstWindow = false;

  acceptNodeSignals(window);
  forwardErrors(window);
  const hide = exposeWindow(window, DOM_CLASSES, { jsdom: dom });
  return () => {
    window.close();
    hide();
  };
}

/** AbortController stays Node's, for the sake of fetch, and jsdom refuses its signals. */
function acceptNodeSignals(window: any): void {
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
