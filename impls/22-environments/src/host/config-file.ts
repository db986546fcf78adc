import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { UserConfig } from "../config.ts";
import { isObject } from "../expect/kinds.ts";
import { importModule } from "./import-module.ts";
import { UsageError } from "./usage-error.ts";

const NAMES = ["runlet", "vitest", "vite"].flatMap((stem) =>
  ["ts", "mts", "cts", "js", "mjs", "cjs"].map(
    (extension) => `${stem}.config.${extension}`,
  ),
);

export async function loadConfigFile(
  root: string,
  named: string | undefined,
): Promise<UserConfig> {
  const candidates = named
    ? [resolve(root, named), resolve(named)]
    : NAMES.map((name) => join(root, name));
  const path = candidates.find((each) => existsSync(each));
  if (!path && named) throw new UsageError(`There is no config file ${candidates[0]}`);
  if (!path) return {};

  const { default: exported } = await importModule(path, { root });
  const config: unknown = await (typeof exported === "function"
    ? exported({ mode: "test", command: "serve" })
    : exported);
  if (isObject(config) && !Array.isArray(config)) return config as UserConfig;
  throw new UsageError(`The default export of ${path} must be a config object`);
}
