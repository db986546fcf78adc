import { watch } from "../isolation/watch.ts";
import { DOM_CLASSES, exposeWindow } from "./globals.ts";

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

export function openHappyDom(
  library: any,
  given: Record<string, any>,
): () => Promise<void> {
  // Its classes are shared by all windows, so a change to one would outlive its file.
  watch(library, 1);
  const settings = { disableErrorCapturing: true, ...given.settings };
  const window = new library.GlobalWindow({
    url: "http://localhost:3000",
    console,
    ...given,
    settings,
  });
  const hide = exposeWindow(window, [...DOM_CLASSES, ...NETWORK]);
  return async () => {
    await window.happyDOM.close();
    hide();
  };
}
