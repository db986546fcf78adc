import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import type { Config } from "../host/config.ts";
import type { Flags } from "../host/flags.ts";
import { UsageError } from "../host/usage-error.ts";

export interface BrowserOptions {
  executablePath?: string;
  headless?: boolean;
}

const PROGRAMS = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];
const ON_MAC = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

export function browserFrom(flags: Flags): BrowserOptions | undefined {
  if (!(flags.browser ?? flags["browser.enabled"])) return undefined;
  return {
    executablePath: flags["browser.executablePath"] ?? process.env.RUNLET_BROWSER,
    headless: flags["browser.headless"],
  };
}

/** Only for the projects that are going to run. */
export function refuseUnsupported({ browser }: Config, root: Config): void {
  if (browser && root.coverage)
    throw new UsageError(
      "Coverage is not supported in browser mode. Choose the other projects with --project.",
    );
}

export function findBrowser({ executablePath }: BrowserOptions): string {
  const onPath = PROGRAMS.flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  );
  for (const path of executablePath ? [executablePath] : [...onPath, ON_MAC]) {
    try {
      accessSync(path, constants.X_OK);
      return path;
    } catch {
      // Try the next.
    }
  }
  throw new UsageError(
    `There is no browser ${executablePath ? `at ${executablePath}` : "on PATH"}. Install Chromium or Chrome ` +
      "(on Debian: apt install chromium), or name one in browser.executablePath or RUNLET_BROWSER.",
  );
}
