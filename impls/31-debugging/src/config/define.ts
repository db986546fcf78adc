import type { Alias } from "../loader/resolve.ts";
import { isObject, kindOf } from "../shared/kinds.ts";
import type { GivenOptions } from "./options/index.ts";
import { DEFAULT_EXCLUDE, DEFAULT_INCLUDE } from "./options/run.ts";

type Stem<Name> = Name extends `${infer First}.${string}` ? First : Name;

/** The `test` key of a config file. Its values are checked when it is read. */
export type TestConfig = {
  [Name in Stem<keyof GivenOptions> | "reporters"]?: unknown;
} & Record<string, unknown>;

export interface UserConfig {
  test?: TestConfig;
  /** Vite's own keys: root, resolve, define and the rest. */
  [key: string]: unknown;
}

type ConfigFunction = (env: {
  mode: string;
  command: "serve";
}) => UserConfig | Promise<UserConfig>;

/** Does nothing, but lets an editor complete the keys. */
export function defineConfig(config: UserConfig): UserConfig;
export function defineConfig(config: ConfigFunction): ConfigFunction;
export function defineConfig(config: unknown): unknown {
  return config;
}

export const defineProject = defineConfig;

/** Empty, since tests and configs are left out whatever it says. */
export const coverageConfigDefaults = { exclude: [] as string[] };

export const configDefaults = {
  include: [...DEFAULT_INCLUDE],
  exclude: [...DEFAULT_EXCLUDE],
  coverage: coverageConfigDefaults,
};
export const { include: defaultInclude, exclude: defaultExclude } = configDefaults;

/** One config built on another. Neither argument is changed. */
export function mergeConfig(base: UserConfig, overrides: UserConfig): UserConfig {
  if (!isObject(base) || !isObject(overrides))
    throw new TypeError("mergeConfig needs two objects");
  const merged = { ...base };
  for (const [key, value] of Object.entries(overrides))
    if (value != null) merged[key] = mergeValue(key, base[key], value);
  return merged;
}

/** What `key` holds after the merge. */
function mergeValue(key: string, old: any, value: any): unknown {
  if (old == null) return value;
  if (Array.isArray(old) || Array.isArray(value)) {
    if (key === "alias") return [...toAliases(value), ...toAliases(old)];
    return [old, value].flat();
  }
  const areBothPlain = kindOf(old) === "Object" && kindOf(value) === "Object";
  return areBothPlain ? mergeConfig(old, value) : value;
}

/** Aliases may be written as an object or as a list. The first that matches wins. */
export function toAliases(given: unknown = []): Alias[] {
  if (Array.isArray(given)) return given;
  return Object.entries<string>(Object(given)).map(([find, replacement]) => ({
    find,
    replacement,
  }));
}
