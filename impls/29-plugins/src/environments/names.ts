import { trackObject } from "../isolation/objects.ts";

export const words = (text: string): string[] => text.split(/\s+/);

/** Node or Bun has these too, but DOM code needs the ones that belong to its DOM. */
export const OVERRIDES = words(`Blob CloseEvent CustomEvent DOMException ErrorEvent Event
  EventTarget File FormData MessageEvent Navigator Storage WebSocket addEventListener alert
  confirm dispatchEvent localStorage navigator onerror onmessage postMessage prompt
  removeEventListener sessionStorage`);

/** A DOM may lack these. As in Vitest they are declared anyway, so a test can assign one. */
const ALWAYS_DECLARED = words(`AbstractRange BarProp CDATASection CSS DOMImplementation
  DOMStringMap DOMTokenList External HTMLDirectoryElement HTMLFontElement HTMLFrameElement
  HTMLFormControlsCollection HTMLFrameSetElement HTMLMarqueeElement Option StaticRange
  StyleSheetList alert confirm createPopup length matchMedia moveBy moveTo print prompt
  scrollLeft scrollTop stop`);

/** The names to mirror, given the objects that make up a window. */
export function namesOf(...objects: object[]): string[] {
  return [...new Set([...objects.flatMap(membersOf), ...ALWAYS_DECLARED])];
}

function membersOf(object: object): string[] {
  const prototype = Object.getPrototypeOf(object);
  return prototype
    ? [...Object.getOwnPropertyNames(object), ...membersOf(prototype)]
    : [];
}

const trackedLibraries = new WeakSet<object>();

/** A class that all windows share would carry a test's changes to the next file. */
export function trackShared(library: object, listShared: () => unknown[]): void {
  if (trackedLibraries.has(library)) return;
  trackedLibraries.add(library);
  for (const shared of listShared()) trackObject(shared, 0);
}
