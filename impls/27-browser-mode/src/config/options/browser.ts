import type { BrowserOptions } from "../../worker/protocol.ts";
import { type Given, type OptionTable, SWITCH, TEXT } from "./option.ts";

export const BROWSER_OPTIONS = {
  browser: { kind: "switch", help: "Run the tests in Chromium" },
  "browser.enabled": SWITCH,
  "browser.executablePath": TEXT,
  "browser.headless": SWITCH,
  "browser.provider": { kind: "object", respell: readProvider },
} as const satisfies OptionTable;

/** What we can use of Vitest's `playwright()`, which is the browser that it names. */
function readProvider(provider: any, unsupported: Set<string>): unknown {
  if (provider === undefined) return undefined;
  const name = provider?.name ?? provider;
  if (name !== "playwright") unsupported.add(`the browser provider ${name}`);
  const { launchOptions, ...others } = provider?.options ?? {};
  const { executablePath, ...launch } = launchOptions ?? {};
  for (const [key, value] of Object.entries({ ...others, ...launch }))
    if (value !== undefined) unsupported.add(`${key} of the browser provider`);
  return { executablePath };
}

/** A config that names a provider was written for Vitest, and counts on its defaults. */
export function providerDefaults(given: Given<typeof BROWSER_OPTIONS>): object {
  if (!given["browser.provider"] || !(given.browser ?? given["browser.enabled"]))
    return {};
  return {
    "browser.executablePath": given["browser.provider"].executablePath,
    testTimeout: 15_000,
    hookTimeout: 30_000,
  };
}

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
