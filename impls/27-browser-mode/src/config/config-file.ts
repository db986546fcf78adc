import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Namespace } from "../loader/namespace.ts";
import { UsageError } from "../shared/errors.ts";
import { isObject } from "../shared/kinds.ts";
import { exactPath } from "../shared/paths.ts";
import { mergeConfig, type UserConfig } from "./define.ts";
import { importModule, toLoadError } from "./import-module.ts";

const NAMES = ["runlet", "vitest", "vite"].flatMap((stem) =>
  ["ts", "mts", "cts", "js", "mjs", "cjs"].map(
    (extension) => `${stem}.config.${extension}`,
  ),
);

/** `named` is what --config says. */
export function findConfigFile(root: string, named?: string): string | undefined {
  const candidates = named
    ? [resolve(root, named), resolve(named)]
    : NAMES.map((name) => join(root, name));
  const path = candidates.find((each) => existsSync(each));
  if (!path && named) throw new UsageError(`There is no config file ${candidates[0]}`);
  return path && exactPath(path);
}

export async function loadConfigFile(
  path: string,
  seen: Map<string, Namespace>,
  mode?: string,
): Promise<UserConfig> {
  const exports = await importModule(path, { root: dirname(path) }, seen);
  const what = `The default export of ${path}`;
  const config = await toUserConfig(exports.default, what, mode).catch((error) => {
    throw toLoadError(path, error);
  });
  if (basename(path).startsWith("runlet.")) return config;
  // To Vite, resolve.conditions are for a browser, and never stand in for those of Node.
  return mergeConfig({ ssr: { resolve: { conditions: [] } } }, config);
}

/** The config that a file's default export stands for. `what` names it in an error. */
export async function toUserConfig(
  given: unknown,
  what: string,
  mode = "test",
): Promise<UserConfig> {
  const config: unknown = await (typeof given === "function"
    ? given({ mode, command: "serve" })
    : given);
  if (isObject(config) && !Array.isArray(config)) return config as UserConfig;
  throw new UsageError(`${what} must be a config object`);
}
