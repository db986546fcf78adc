import { DOM_CLASSES, exposeWindow, membersOf, trackClasses } from "./globals.ts";

/** happy-dom has a network layer of its own, whose parts work only with each other. */
const NETWORK = [
  "AbortController",
  "AbortSignal",
  "Headers",
  "Request",
  "Response",
  "URL",
  "URLSearchParams",
  "fetch",
];

let isFirstWindow = true;

export function openHappyDom(
  library: any,
  given: Record<string, any>,
): () => Promise<void> {
  const settings = { disableErrorCapturing: true, ...given.settings };
  const window = new library.GlobalWindow({
    url: "http://localhost:3000",
    console,
    ...given,
    settings,
  });
  const names = membersOf(window);
  if (isFirstWindow) trackClasses(window, names);
  isFirstWindow = false;
  const hide = exposeWindow(window, names, [...DOM_CLASSES, ...NETWORK]);
  return async () => {
    await window.happyDOM.close();
    hide();
  };
}
