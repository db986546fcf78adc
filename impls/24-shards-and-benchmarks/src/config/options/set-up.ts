import { join } from "node:path";
import { Resolver, type ResolverOptions } from "../../loader/resolve.ts";
import { UsageError } from "../../shared/errors.ts";
import { DEFAULT_SETTINGS, type Settings } from "../../shared/settings.ts";
import type { SetUpOptions } from "../../worker/set-up.ts";
import { readEnvFiles } from "./env-files.ts";
import { type Given, LIST, NUMBER, OBJECT, type OptionTable, SWITCH } from "./option.ts";

export const SET_UP_OPTIONS = {
  globals: { kind: "switch", help: "Make test, expect and the rest global" },
  environment: {
    kind: "text",
    choices: ["node", "jsdom", "happy-dom"],
    help: "node (the default), jsdom or happy-dom",
  },
  environmentOptions: OBJECT,
  setupFiles: LIST,
  globalSetup: LIST,
  provide: OBJECT,
  env: OBJECT,
  mode: {
    kind: "text",
    help: "Chooses the .env files, and is told to the config (default: test)",
  },
  envDir: { kind: "text", respell: (folder) => (folder === false ? "" : folder) },
  define: OBJECT,
  "sequence.hooks": {
    kind: "text",
    choices: ["stack", "list"],
    vitestOnly: /^parallel$/,
  },
  "expect.requireAssertions": SWITCH,
  "expect.poll.interval": NUMBER,
  "expect.poll.timeout": NUMBER,
  clearMocks: SWITCH,
  mockReset: SWITCH,
  restoreMocks: SWITCH,
  unstubEnvs: SWITCH,
  unstubGlobals: SWITCH,
  fakeTimers: OBJECT,
  snapshotFormat: OBJECT,
  snapshotSerializers: LIST,
} as const satisfies OptionTable;

type GivenSetUp = Given<typeof SET_UP_OPTIONS>;

export interface SetUpConfig extends SetUpOptions {
  /** Absolute paths. These run in the host. */
  globalSetup: string[];
  /** The part of `env` that comes from .env files. */
  fileEnv: Record<string, unknown>;
}

export function resolveSetUp(given: GivenSetUp, options: ResolverOptions): SetUpConfig {
  const fileEnv = readEnvFiles(options.root, given);
  return {
    globals: given.globals ?? false,
    fileEnv,
    env: { MODE: given.mode, ...fileEnv, ...given.env },
    define: given.define ?? {},
    setupFiles: findModules(given, "setupFiles", options),
    snapshotSerializers: findModules(given, "snapshotSerializers", options),
    globalSetup: findModules(given, "globalSetup", options),
    settings: settingsFrom(given),
  };
}

/** Each is a path from the root, or the name of a package. */
function findModules(
  given: GivenSetUp,
  key: "setupFiles" | "snapshotSerializers" | "globalSetup",
  options: ResolverOptions,
): string[] {
  const from = join(options.root, "config");
  return (given[key] ?? []).map((name) => {
    const resolver = new Resolver(options);
    const found = [name, `./${name}`].find((each) => resolver.canResolve(each, from));
    if (!found) throw new UsageError(`Cannot find "${name}", which ${key} names`);
    return resolver.resolve(found, from);
  });
}

function settingsFrom(given: GivenSetUp): Settings {
  const settings: Settings = {
    ...DEFAULT_SETTINGS,
    hookOrder: given["sequence.hooks"] === "list" ? "list" : "stack",
    requireAssertions: given["expect.requireAssertions"] ?? false,
    poll: {
      interval: given["expect.poll.interval"],
      timeout: given["expect.poll.timeout"],
    },
    provided: { ...given.provide },
  };
  // The rest have the same names here as there.
  for (const [key, value] of Object.entries(given))
    if (key in DEFAULT_SETTINGS) Reflect.set(settings, key, value);
  return settings;
}
