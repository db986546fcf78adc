import { exposeWindow, forwardErrors } from "./globals.ts";
import { acceptNodeSignals, bridgeBodies, exportsOf } from "./jsdom-bridge.ts";
import { namesOf, OVERRIDES, trackShared } from "./names.ts";

export function openJsdom(library: any, given: Record<string, any>): () => void {
  const {
    html = "<!DOCTYPE html>",
    userAgent,
    console: hasConsole,
    cookieJar,
    ...options
  } = given;
  // Newer versions of jsdom have no ResourceLoader, and call sendTo forwardTo.
  const { ResourceLoader = Object, VirtualConsole } = library;
  const { sendTo, forwardTo = sendTo } = VirtualConsole.prototype;
  if (userAgent) options.resources ??= new ResourceLoader({ userAgent });
  if (cookieJar) options.cookieJar = new library.CookieJar();
  if (hasConsole) options.virtualConsole = forwardTo.call(new VirtualConsole(), console);
  const defaults = {
    url: "http://localhost:3000",
    pretendToBeVisual: true,
    runScripts: "dangerously",
  };
  const all = { ...defaults, ...options };
  const dom = new library.JSDOM(html, all);
  const { window } = dom;
  // On Node 20, the window does not list the classes. The context behind it does.
  const context = all.runScripts ? dom.getInternalVMContext() : window;
  const names = namesOf(window, context);

  // jsdom makes most of its classes anew for each window, but not those for CSS.
  trackShared(library, () => [
    ...names.filter((name) => /^(CSS|XPath)/.test(name)).map((name) => window[name]),
    ...exportsOf(/cssom[\\/]lib[\\/]\w+\.js$/).flatMap(Object.values),
  ]);
  // So that the bytes which jsdom hands out are instances of the classes that a test sees.
  Object.assign(window, { ArrayBuffer, Uint8Array });
  acceptNodeSignals(window);
  forwardErrors(window);
  const hide = exposeWindow(window, names, OVERRIDES, {
    jsdom: dom,
    ...bridgeBodies(window),
  });
  return () => {
    window.close();
    hide();
  };
}
