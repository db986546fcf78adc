import { exposeWindow } from "./globals.ts";
import { namesOf, OVERRIDES, trackShared, words } from "./names.ts";

/** happy-dom has a network layer of its own, whose parts work only with each other. */
const NETWORK = words(`AbortController AbortSignal Headers Request Response URL
  URLSearchParams fetch`);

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
  const names = namesOf(window);
  const overrides = [...OVERRIDES, ...NETWORK];
  const isItsClass = (name: string): boolean =>
    /^[A-Z]/.test(name) && (!(name in globalThis) || overrides.includes(name));
  trackShared(library, () => [
    ...Object.values(library),
    ...names.filter(isItsClass).map((name) => window[name]),
    ...unnamedPrototypes(window),
  ]);
  const hide = exposeWindow(window, names, overrides);
  return async () => {
    await window.happyDOM.close();
    hide();
  };
}

/** Neither the library nor the window names these classes, but a test meets their instances. */
function unnamedPrototypes(window: any): unknown[] {
  const { body, implementation } = window.document;
  const ofElement = [body.classList, body.dataset, body.getClientRects()];
  const samples = [...ofElement, implementation, window.matchMedia("all"), window.CSS];
  return samples.map((sample) => Object.getPrototypeOf(sample ?? {}));
}
