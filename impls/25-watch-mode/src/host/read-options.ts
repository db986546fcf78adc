import { toAliases, type UserConfig } from "../config.ts";
import { format } from "../expect/format.ts";
import { kindOf } from "../expect/kinds.ts";
import { type Flag, FLAGS, type Flags } from "./flags.ts";
import { UsageError } from "./usage-error.ts";

/** Vite's keys that have no bearing on tests. */
const IRRELEVANT =
  /^(base|build|server|preview|optimizeDeps|publicDir|cacheDir|clearScreen|logLevel|appType)$/;

/** Values that are right for Vitest, and so must not be called wrong. */
const VITEST_ONLY =
  /^(pool=(threads|vm\w+)|silent=passed-only|sequence.hooks=parallel|\w+.jsx=preserve)$/;

const isText = (value: unknown): boolean => typeof value === "string";
const isRecord = (value: unknown): value is Record<string, any> =>
  kindOf(value) === "Object";
const isCount = (value: any): boolean => value >= 0 && typeof value === "number";

/** For each kind: what to call it, and its value in our form, or undefined if it is wrong. */
const READERS: Record<Flag["kind"], [string, (value: any) => unknown]> = {
  switch: ["true or false", (value) => (typeof value === "boolean" ? value : undefined)],
  text: ["text", (value) => (isText(value) ? value : undefined)],
  number: ["a number, zero or more", (value) => (isCount(value) ? value : undefined)],
  pattern: [
    "a pattern",
    (value) => (isText(value) || value instanceof RegExp ? new RegExp(value) : undefined),
  ],
  list: [
    "text, or a list of it",
    (value) => ([value].flat().every(isText) ? [value].flat() : undefined),
  ],
  object: ["an object", (value) => (isRecord(value) ? value : undefined)],
  paths: [
    "a path, or an object of paths",
    (value) => (isText(value) ? { "": value } : READERS.object[1](value)),
  ],
  aliases: ["an object, or a list of { find, replacement }", readAliases],
  entries: ["a list", (value) => (Array.isArray(value) ? value : undefined)],
  function: ["a function", (value) => (typeof value === "function" ? value : undefined)],
};

function readAliases(value: unknown): unknown {
  const aliases = Array.isArray(value) || isRecord(value) ? toAliases(value) : undefined;
  return aliases?.every((alias) => alias?.find && isText(alias.replacement))
    ? aliases
    : undefined;
}

/** Turns a config file's object into the flags that would say the same. */
export function readOptions(config: UserConfig): { flags: Flags; unsupported: string[] } {
  const flags: Record<string, unknown> = {};
  const unsupported: string[] = [];

  function read(name: string, value: unknown, where: string): void {
    const flag: Flag | undefined = Object.hasOwn(FLAGS, name)
      ? Reflect.get(FLAGS, name)
      : undefined;
    const hasMembers = Object.keys(FLAGS).some((key) => key.startsWith(`${name}.`));
    if (value === undefined) return;
    if (isText(value) && VITEST_ONLY.test(`${name}=${value}`))
      return void unsupported.push(`${where}${name}: "${value}"`);
    if (hasMembers && isRecord(value)) {
      for (const [key, member] of Object.entries(value))
        read(`${name}.${key}`, member, where);
    } else if (flag || hasMembers) {
      const [wanted, convert] = READERS[flag?.kind ?? "object"];
      flags[name] = convert(value);
      if (flags[name] === undefined)
        throw new UsageError(`${where}${name} must be ${wanted}, not ${format(value)}`);
    } else if (value !== false) {
      unsupported.push(where + name);
    }
  }

  const { test = {}, plugins = [], ...vite } = config;
  if (!isRecord(test))
    throw new UsageError(`test must be an object, not ${format(test)}`);
  for (const [key, value] of Object.entries(vite)) {
    if (/^(root|resolve|define|esbuild|oxc)$/.test(key) && value !== false)
      read(key, value, "");
    else if (!IRRELEVANT.test(key)) unsupported.push(key);
  }
  for (const [key, value] of Object.entries(respell(test, unsupported)))
    read(key, value, "test.");
  for (const plugin of [plugins].flat(9).filter(Boolean)) {
    const { name = "(unnamed)" } = Object(plugin);
    if (name === "vite-tsconfig-paths") flags["resolve.tsconfigPaths"] = true;
    else unsupported.push(`the plugin ${name}`);
  }
  return { flags, unsupported };
}

/** A few options have more spellings in a file than on the command line. */
function respell(
  { reporters, ...test }: Record<string, any>,
  unsupported: string[],
): object {
  if (typeof test.maxWorkers === "number") test.maxWorkers = String(test.maxWorkers);
  if (typeof test.changed === "boolean") test.changed = test.changed ? "HEAD" : undefined;
  if (isRecord(test.name)) test.name = test.name.label;
  if (reporters === undefined) return test;
  const all = [reporters].flat();
  test.reporterObjects = all.filter(isRecord);
  const entries = all.filter((entry) => !isRecord(entry)).map((entry) => [entry].flat());
  if (!entries.every(([name]) => isText(name))) {
    throw new UsageError(
      `test.reporters must be names, paths or objects, not ${format(reporters)}`,
    );
  }
  for (const [name, { outputFile, ...rest } = {} as any] of entries) {
    if (outputFile)
      test.outputFile = {
        ...(isText(test.outputFile) ? { "": test.outputFile } : test.outputFile),
        [name]: outputFile,
      };
    unsupported.push(
      ...Object.keys(rest).map((key) => `the option ${key} of the reporter ${name}`),
    );
  }
  return { ...test, reporter: entries.map(([name]) => name) };
}
