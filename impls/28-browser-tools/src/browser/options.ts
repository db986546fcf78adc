import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import type { Config } from "../host/config.ts";
import type { Flags } from "../host/flags.ts";
import { UsageError } from "../host/usage-error.ts";

export interface BrowserOptions {
  executablePath?: string;
  headless?: boolean;
  viewport?: { width: number; height: number };
  screenshotFailures: boolean;
  instances: Record<string, any>[];
  /** Of an instance: its browser, and the project that it was made from. */
  name?: string;
  parent?: string;
  /** The root of the whole workspace, whose files a page may ask for. */
  top?: string;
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
  const name = flags["browser.name"];
  const listed = flags["browser.instances"] ?? [{ browser: name ?? "chromium" }];
  const instances = listed.map(Object).filter(({ browser }) => !name || browser === name);
  // With none, the project's tests would be left out in silence.
  if (instances.length === 0)
    throw new UsageError(`test.browser.instances has no ${name ?? "entry"}`);
  return {
    executablePath: flags["browser.executablePath"] ?? process.env.RUNLET_BROWSER,
    headless: flags["browser.headless"],
    viewport: flags["browser.viewport"] as BrowserOptions["viewport"],
    screenshotFailures: flags["browser.screenshotFailures"] ?? true,
    instances,
  };
}

/** Each instance is a project of its own. */
export function toInstances(
  project: Config,
  root: Config,
  unsupported: Set<string>,
): Config[] {
  if (!project.browser) return [project];
  const { instances, ...shared } = project.browser;
  return instances.flatMap(
    ({ browser, name, include, exclude, viewport, headless, ...rest }) => {
      for (const key of Object.keys(rest))
        unsupported.add(`${key} of a browser instance`);
      const own = {
        viewport: viewport ?? shared.viewport,
        headless: headless ?? shared.headless,
      };
      const origin = { name: browser, parent: project.name, top: root.root };
      return {
        ...project,
        name: name ?? (project.name ? `${project.name} (${browser})` : browser),
        include: include ?? project.include,
        exclude: exclude ?? project.exclude,
        browser: { ...shared, ...own, ...origin, instances: [] },
      };
    },
  );
}

/** Only for the projects that are going to run. */
export function refuseUnsupported({ browser }: Config, root: Config): void {
  if (browser && browser.name !== "chromium")
    throw new UsageError(
      `Only chromium is supported, not "${browser.name}". Choose it with --browser=chromium.`,
    );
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
