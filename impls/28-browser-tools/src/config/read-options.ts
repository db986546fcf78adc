import { UsageError } from "../shared/errors.ts";
import { format } from "../shared/format.ts";
import { kindOf } from "../shared/kinds.ts";
import { toAliases, type UserConfig } from "./define.ts";
import { type GivenOptions, OPTIONS } from "./options/index.ts";
import { OBJECT, type Option } from "./options/option.ts";
import { BUILT_IN_REPORTERS, STAND_INS } from "./options/reports.ts";

/** Vite's keys that have no bearing on tests. */
const IRRELEVANT =
  /^(base|build|server|preview|optimizeDeps|publicDir|cacheDir|clearScreen|logLevel|appType)$/;

const isText = (value: unknown): boolean => typeof value === "string";
const isRecord = (value: unknown): value is Record<string, any> =>
  kindOf(value) === "Object";
const isCount = (value: any): boolean => value >= 0 && typeof value === "number";

/** For each kind: what to call it, and its value in our form, or undefined if it is wrong. */
const READERS: Record<Option["kind"], [string, (value: any) => unknown]> = {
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

function readerOf({ kind, modes }: Option): [string, (value: any) => unknown] {
  const [wanted, convert] = READERS[kind];
  return [wanted, (value) => (modes?.includes(value) ? value : convert(value))];
}

const ROWS = new Map<string, Option>(Object.entries(OPTIONS));

/** Whether some option's name is this one, a dot and more. */
function hasMembers(name: string): boolean {
  return [...ROWS.keys()].some((key) => key.startsWith(`${name}.`));
}

/** A name that only groups others, such as `sequence`, counts as an object. */
function rowOf(name: string): Option | undefined {
  return ROWS.get(name) ?? (hasMembers(name) ? OBJECT : undefined);
}

/** What has been found in a config so far. */
interface Reading {
  given: Record<string, unknown>;
  unsupported: Set<string>;
  /** What goes before a name in a message: "test.", or nothing for one of Vite's keys. */
  prefix: string;
}

/** Accepts one value, refuses it, or notes that it is not supported. */
function readValue(name: string, value: unknown, reading: Reading): void {
  const label = reading.prefix + name;
  const option = rowOf(name);
  if (!option) {
    if (value !== false) reading.unsupported.add(label);
    return;
  }
  if (typeof value === "string" && option.vitestOnly?.test(value)) {
    reading.unsupported.add(`${label}: "${value}"`);
    return;
  }
  const [wanted, convert] = readerOf(option);
  const converted = convert(value);
  if (converted === undefined)
    throw new UsageError(`${label} must be ${wanted}, not ${format(value)}`);
  reading.given[name] = converted;
}

/** Reads one key of a config, with all that is nested in it. */
function readKey(name: string, written: unknown, reading: Reading): void {
  const respell = rowOf(name)?.respell;
  const value = respell ? respell(written, reading.unsupported) : written;
  if (value === undefined) return;
  if (!hasMembers(name) || !isRecord(value)) return readValue(name, value, reading);
  for (const [key, member] of Object.entries(value))
    readKey(`${name}.${key}`, member, reading);
}

/** Turns a config file's object into the flags that would say the same. */
export function readOptions(config: UserConfig, unsupported: Set<string>): GivenOptions {
  const given: Record<string, unknown> = {};
  const { test = {}, plugins = [], ...vite } = config;
  if (!isRecord(test))
    throw new UsageError(`test must be an object, not ${format(test)}`);
  for (const [key, value] of Object.entries(vite)) {
    if (
      /^(root|resolve|ssr|define|esbuild|oxc|envDir)$/.test(key) &&
      (value !== false || key === "envDir")
    )
      readKey(key, value, { given, unsupported, prefix: "" });
    else if (!IRRELEVANT.test(key)) unsupported.add(key);
  }
  for (const [key, value] of Object.entries(splitReporters(test, unsupported)))
    readKey(key, value, { given, unsupported, prefix: "test." });
  for (const plugin of [plugins].flat(9).filter(Boolean)) {
    const { name = "(unnamed)" } = Object(plugin);
    if (name === "vite-tsconfig-paths") given["resolve.tsconfigPaths"] = true;
    else unsupported.add(`the plugin ${name}`);
  }
  return given;
}

/** In a file, `reporters` says what takes four options elsewhere. */
function splitReporters(
  { reporters, ...test }: Record<string, any>,
  unsupported: Set<string>,
): object {
  if (reporters === undefined) return test;
  const all = [reporters].flat();
  test.reporterObjects = all.filter(isRecord);
  const entries = all.filter((entry) => !isRecord(entry)).map((entry) => [entry].flat());
  if (!entries.every(([name]) => isText(name))) {
    throw new UsageError(
      `test.reporters must be names, paths or objects, not ${format(reporters)}`,
    );
  }
  const isCustom = (name: string): boolean =>
    !BUILT_IN_REPORTERS.includes(name) && !STAND_INS.has(name);
  test.reporterOptions = entries.filter(([name, options]) => isCustom(name) && options);
  for (const [name, { outputFile, ...rest } = {} as any] of entries) {
    if (outputFile && (isText(outputFile) || !isCustom(name)))
      test.outputFile = {
        ...(isText(test.outputFile) ? { "": test.outputFile } : test.outputFile),
        [name]: outputFile,
      };
    for (const key of isCustom(name) ? [] : Object.keys(rest))
      unsupported.add(`the option ${key} of the reporter ${name}`);
  }
  return { ...test, reporter: entries.map(([name]) => name) };
}
