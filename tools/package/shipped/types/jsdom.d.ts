import type { JSDOM } from "jsdom";

declare global {
  /** Defined in the environment `jsdom`. */
  const jsdom: JSDOM;
}
