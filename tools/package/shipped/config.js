// What Vite gets for "vitest/config". The runner hands a config file its own copy.
import { createRequire } from "node:module";
import { mergeConfig as ownMerge } from "./config-main.js";

export * from "./config-main.js";

const require = createRequire(import.meta.url);

/** A build must not change with the test runner, and Vite has rules for its own keys. */
export function mergeConfig(...args) {
  let merge = ownMerge;
  try {
    merge = require("vite").mergeConfig;
  } catch {
    // Vite is optional.
  }
  return merge(...args);
}
