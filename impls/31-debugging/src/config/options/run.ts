import { statSync } from "node:fs";
import { resolve } from "node:path";
import { UsageError } from "../../shared/errors.ts";
import { kindOf } from "../../shared/kinds.ts";
import { realPath } from "../../shared/paths.ts";
import { isCI } from "../../shared/variables.ts";
import type { UpdateMode } from "../../snapshot/store.ts";
import { DEFAULT_TIMEOUTS, type Timeouts } from "../../suite/timeout.ts";
import { type Given, LIST, type OptionTable } from "./option.ts";

export const RUN_OPTIONS = {
  run: {
    kind: "switch",
    command: "Run the test files whose path contains a filter, or all of them",
    help: "The same as the run command",
  },
  config: { kind: "text", short: "c", help: "The config file" },
  root: { kind: "text", short: "r", help: "The folder to search (default: this one)" },
  dir: { kind: "text", help: "Search only this folder of the root" },
  name: {
    kind: "text",
    respell: (name) => (kindOf(name) === "Object" ? name.label : name),
  },
  include: LIST,
  includeSource: LIST,
  exclude: { kind: "list", help: "Globs to leave out, as well as those of the config" },
  /** What --exclude has given. */
  cliExclude: LIST,
  testNamePattern: { kind: "pattern", short: "t", help: "Run tests whose name matches" },
  update: {
    kind: "switch",
    short: "u",
    modes: ["all", "new", "none"],
    help: "Update snapshots, and remove unused ones; or write only new ones, or none",
  },
  resolveSnapshotPath: { kind: "function" },
  bail: { kind: "number", help: "Stop after this many failed tests" },
  testTimeout: { kind: "number", help: "Milliseconds for a test (default: 5000)" },
  hookTimeout: { kind: "number", help: "Milliseconds for a hook (default: 10000)" },
  passWithNoTests: { kind: "switch", help: "Pass when there are no tests" },
  allowOnly: { kind: "switch", help: "Accept .only (default: yes, except in CI)" },
} as const satisfies OptionTable;

export const DEFAULT_INCLUDE = ["**/*.{test,spec}.?(c|m)[jt]s?(x)"];
export const DEFAULT_EXCLUDE = ["**/node_modules/**", "**/.git/**"];

export interface RunConfig extends Timeouts {
  /** Absolute. */
  root: string;
  /** The folder to search. */
  dir: string;
  include: string[];
  exclude: string[];
  /** Zero means never. */
  bail: number;
  passWithNoTests: boolean;
  allowOnly: boolean;
  updateMode: UpdateMode;
}

export function resolveRun(given: Given<typeof RUN_OPTIONS>): RunConfig {
  const root = toFolder(given.root ?? ".");
  return {
    root,
    dir: toFolder(resolve(root, given.dir ?? ".")),
    include: given.include ?? DEFAULT_INCLUDE,
    exclude: [...(given.exclude ?? DEFAULT_EXCLUDE), ...(given.cliExclude ?? [])],
    bail: given.bail ?? 0,
    testTimeout: given.testTimeout ?? DEFAULT_TIMEOUTS.testTimeout,
    hookTimeout: given.hookTimeout ?? DEFAULT_TIMEOUTS.hookTimeout,
    passWithNoTests: given.passWithNoTests ?? false,
    allowOnly: given.allowOnly ?? !isCI(),
    updateMode: toUpdateMode(given.update || process.env.UPDATE_SNAPSHOT),
  };
}

function toUpdateMode(given: string | true | undefined): UpdateMode {
  if (given === "new" || given === "none") return given;
  return given ? "all" : isCI() ? "none" : "new";
}

export function toFolder(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return realPath(path);
  throw new UsageError(`${path} is not a folder`);
}
