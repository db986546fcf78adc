import {
  DOM_CLASSES,
  exposeWindow,
  forwardErrors,
  membersOf,
  trackClasses,
} from "./globals.ts";
import { acceptNodeSignals, bridgeBodies } from "./jsdom-bridge.ts";

let isFirstWindow = true;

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
  const names = [...new Set([...membersOf(window), ...membersOf(context)])];

  // jsdom makes most of its classes anew for each window, but not these.
  const isShared = (name: string): boolean =>
    /^(CSS|StyleSheet|MediaList|XPath)/.test(name);
  if (isFirstWindow) trackClasses(window, names.filter(isShared));
  isFirstWindow = false;

  acceptNodeSignals(window);
  forwardErrors(window);
  const hide = exposeWindow(window, names, DOM_CLASSES, {
    jsdom: dom,
    ...bridgeBodies(window),
  });
  return () => {
    window.close();
    hide();
  };
}
