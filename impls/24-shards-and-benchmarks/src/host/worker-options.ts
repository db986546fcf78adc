import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import type { JsxOptions } from "oxc-transform";
import { Resolver, type ResolverOptions } from "../loader/resolve.ts";
import { DEFAULT_SETTINGS, type Settings } from "../settings.ts";
import type { LoadOptions } from "../worker/load.ts";
import type { Flags } from "./flags.ts";
import { UsageError } from "./usage-error.ts";

let configsSoFar = 0;

/** The part of the config that says how a worker loads and sets up a file. */
export function loadOptionsFrom(flags: Flags, root: string): LoadOptions {
  const resolve = {
    root,
    alias: [...(flags.alias ?? []), ...(flags["resolve.alias"] ?? [])],
    conditions: flags["resolve.conditions"],
    prefersPaths: flags["resolve.tsconfigPaths"],
    jsx: jsxFrom(flags),
  };
  return {
    id: ++configsSoFar,
    resolve,
    isolate: flags.isolate ?? true,
    globals: flags.globals ?? false,
    env: { ...readEnvFiles(root), ...flags.env },
    define: flags.define ?? {},
    setupFiles: findModules(flags, "setupFiles", resolve),
    snapshotSerializers: findModules(flags, "snapshotSerializers", resolve),
    settings: settingsFrom(flags),
  };
}

/** Each is a path from the root, or the name of a package. */
export function findModules(
  flags: Flags,
  key: "setupFiles" | "snapshotSerializers" | "globalSetup",
  options: ResolverOptions,
): string[] {
  const from = join(options.root, "config");
  return (flags[key] ?? []).map((name) => {
    const resolver = new Resolver(options);
    const found = [name, `./${name}`].find((each) => resolver.canResolve(each, from));
    if (!found) throw new UsageError(`Cannot find "${name}", which ${key} names`);
    return resolver.resolve(found, from);
  });
}

function settingsFrom(flags: Flags): Settings {
  const settings: Settings = {
    ...DEFAULT_SETTINGS,
    hookOrder: flags["sequence.hooks"] === "list" ? "list" : "stack",
    requireAssertions: flags["expect.requireAssertions"] ?? false,
    poll: {
      interval: flags["expect.poll.interval"],
      timeout: flags["expect.poll.timeout"],
    },
    provided: { ...flags.provide },
    isBenchmark: flags.bench ?? false,
  };
  // The rest have the same names here as there.
  for (const [key, value] of Object.entries(flags))
    if (key in DEFAULT_SETTINGS) Reflect.set(settings, key, value);
  return settings;
}

function jsxFrom(flags: Flags): JsxOptions {
  const mode = flags["esbuild.jsx"];
  const older = {
    runtime: mode && (mode === "transform" ? "classic" : "automatic"),
    importSource: flags["esbuild.jsxImportSource"],
    pragma: flags["esbuild.jsxFactory"],
    pragmaFrag: flags["esbuild.jsxFragment"],
  };
  if (older.pragma) older.runtime ??= "classic";
  return {
    ...Object.fromEntries(Object.entries(older).filter(([, value]) => value)),
    ...flags["oxc.jsx"],
  };
}

/** As in Vite, only names that start with VITE_, and the real environment wins. */
function readEnvFiles(root: string): Record<string, unknown> {
  const paths = ["", ".local", ".test", ".test.local"].map((end) =>
    join(root, `.env${end}`),
  );
  const entries = paths
    .filter((path) => existsSync(path))
    .flatMap((path) => Object.entries(parseEnvFile(path)));
  // Bun has read some of these files already, and what it found is not "real".
  const isReal = (name: string): boolean =>
    name in process.env &&
    !(
      process.versions.bun &&
      entries.some(([key, value]) => key === name && value === process.env[name])
    );
  const all = Object.fromEntries(entries.filter(([name]) => !isReal(name)));
  const expand = (text = ""): string =>
    text.replace(/\$\{(\w+)\}/g, (_, name) => all[name] ?? process.env[name] ?? "");
  const names = Object.keys(all).filter((name) => name.startsWith("VITE_"));
  return Object.fromEntries(names.map((name) => [name, expand(all[name])]));
}

function parseEnvFile(path: string): NodeJS.Dict<string> {
  const text = readFileSync(path, "utf8");
  if (text.includes("\uFFFD")) throw new UsageError(`${path} must be saved as UTF-8`);
  // Node's parser loses the variable after a byte-order mark, or after a line of spaces.
  return parseEnv(
    text.replace(/\r\n?/g, "\n").replace(/^\uFEFF|^[ \t]+$/gm, ""),
  ) as NodeJS.Dict<string>;
}
