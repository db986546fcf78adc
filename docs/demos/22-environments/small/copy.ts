import { JSDOM } from "jsdom";

export async function inWindow(file: () => unknown): Promise<void> {
  const { window } = new JSDOM("", { url: "http://localhost" });
  const added = Object.getOwnPropertyNames(window).filter((key) => !(key in globalThis));
  for (const name of added) Reflect.set(globalThis, name, window[name]);
  try {
    await file();
  } finally {
    for (const name of added) Reflect.deleteProperty(globalThis, name);
    window.close();
  }
}
