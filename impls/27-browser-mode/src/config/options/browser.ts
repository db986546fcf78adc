import type { BrowserOptions } from "../../worker/protocol.ts";
import { type Given, type OptionTable, SWITCH, TEXT } from "./option.ts";

export const BROWSER_OPTIONS = {
  browser: { kind: "switch", help: "Run the tests in Chromium" },
  "browser.enabled": SWITCH,
  "browser.executablePath": TEXT,
  "browser.headless": SWITCH,
} as const satisfies OptionTable;

export type BrowserConfig = BrowserOptions;

export function resolveBrowser(
  given: Given<typeof BROWSER_OPTIONS>,
): BrowserConfig | undefined {
  if (!(given.browser ?? given["browser.enabled"])) return undefined;
  return {
    executablePath: given["browser.executablePath"] ?? process.env.RUNLET_BROWSER,
    headless: given["browser.headless"],
  };
}
