import { UsageError } from "../../shared/errors.ts";
import type { BrowserOptions } from "../../worker/protocol.ts";
import { type Given, OBJECT, type OptionTable, SWITCH, TEXT } from "./option.ts";

export const BROWSER_OPTIONS = {
  browser: {
    kind: "switch",
    valueGoesTo: "browser.name",
    help: "Run the tests in Chromium",
  },
  "browser.enabled": SWITCH,
  "browser.executablePath": TEXT,
  "browser.headless": SWITCH,
  "browser.provider": { kind: "object", respell: readProvider },
  "browser.name": TEXT,
  "browser.instances": { kind: "entries" },
  "browser.viewport": OBJECT,
  "browser.locators": OBJECT,
  "browser.screenshotFailures": SWITCH,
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
    "browser.viewport": { width: 414, height: 896 },
    testTimeout: 15_000,
    hookTimeout: 30_000,
  };
}

export interface BrowserConfig extends BrowserOptions {
  instances: Record<string, any>[];
  /** Of an instance: its browser, and the project that it was made from. */
  name?: string;
  parent?: string;
}

export function resolveBrowser(
  given: Given<typeof BROWSER_OPTIONS>,
): BrowserConfig | undefined {
  if (!(given.browser ?? given["browser.enabled"])) return undefined;
  const name = given["browser.name"];
  const listed = given["browser.instances"] ?? [{ browser: name ?? "chromium" }];
  const instances = listed.map(Object).filter(({ browser }) => !name || browser === name);
  // With none, the project's tests would be left out in silence.
  if (instances.length === 0)
    throw new UsageError(`test.browser.instances has no ${name ?? "entry"}`);
  return {
    executablePath: given["browser.executablePath"] ?? process.env.RUNLET_BROWSER,
    headless: given["browser.headless"],
    viewport: given["browser.viewport"] as BrowserOptions["viewport"],
    locators: given["browser.locators"],
    screenshotFailures: given["browser.screenshotFailures"] ?? true,
    instances,
  };
}
