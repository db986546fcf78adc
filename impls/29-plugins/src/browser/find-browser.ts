import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { UsageError } from "../shared/errors.ts";
import type { BrowserOptions } from "../worker/protocol.ts";

const ON_PATH = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];
const ON_MAC = ["Google Chrome", "Chromium", "Microsoft Edge"].map(
  (name) => `${name}.app/Contents/MacOS/${name}`,
);
const ON_WINDOWS = [
  "Google/Chrome/Application/chrome.exe",
  "Chromium/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

export function findBrowser({ executablePath }: BrowserOptions): string {
  const found = (executablePath ? [executablePath] : usualPlaces()).find(isProgram);
  if (found) return found;
  const where = executablePath
    ? `at ${executablePath}`
    : "on PATH, or where one is usually installed";
  throw new UsageError(
    `There is no browser ${where}. Install Chromium, Chrome or Edge ` +
      "(on Debian: apt install chromium), or name one in browser.executablePath or RUNLET_BROWSER.",
  );
}

/** On Windows and macOS, an installer does not put a browser on the PATH. */
function usualPlaces(): string[] {
  const {
    PATH = "",
    LOCALAPPDATA,
    PROGRAMFILES,
    "PROGRAMFILES(X86)": older,
  } = process.env;
  const each = (names: string[], folders: (string | undefined)[]): string[] =>
    names.flatMap((name) =>
      folders.flatMap((folder) => (folder ? join(folder, name) : [])),
    );
  return [
    ...each(ON_PATH, PATH.split(delimiter)),
    ...each(ON_MAC, ["/Applications", join(homedir(), "Applications")]),
    ...each(ON_WINDOWS, [LOCALAPPDATA, PROGRAMFILES, older]),
  ];
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
