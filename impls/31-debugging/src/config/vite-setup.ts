import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { InlineConfig, Plugin } from "vite";
import { scopedName } from "../loader/assets.ts";
import { UsageError } from "../shared/errors.ts";
import { kindOf } from "../shared/kinds.ts";
import { relativeName } from "../shared/paths.ts";
import type { UserConfig } from "./define.ts";

export type Vite = typeof import("vite");

/** These prepare code for a browser that has Vite's client. Our loader does without them. */
const FOR_BROWSERS =
  /^vite:(import-analysis|define|client-inject|(asset|worker)-import-meta-url)$/;

/** The project's own Vite. With pnpm, it may be only a dependency of its Vitest. */
export function findVite(root: string): { major: number; load(): Promise<Vite> } {
  const here = join(root, "config");
  const path =
    findManifest("vite", here) ?? findManifest("vite", findManifest("vitest", here));
  const needs = "Plugins, import.meta.glob, Sass and test.css need Vite 6 or later";
  if (!path)
    throw new UsageError(`${needs}, and ${root} has none. Run: npm install -D vite`);
  const major = parseInt(createRequire(path)(path).version);
  // By its path, since `require` would find Vite 6's older interface.
  const entry = pathToFileURL(join(path, "../dist/node/index.js")).href;
  const refusal = new UsageError(`${needs}, and ${root} has Vite ${major}`);
  return { major, load: () => (major < 6 ? Promise.reject(refusal) : import(entry)) };
}

function findManifest(name: string, from: string | undefined): string | undefined {
  try {
    return createRequire(from!).resolve(`${name}/package.json`);
  } catch {
    return undefined;
  }
}

/** A hook may change the config that it is given, and other projects inherit from ours. */
function copy(value: any, key = ""): any {
  if (/^(plugins|projects|reporters)$/.test(key)) return value;
  if (Array.isArray(value)) return value.map((each) => copy(each));
  if (kindOf(value) !== "Object" || value.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, copy(v, k)]));
}

/** The user's config, for a Vite that compiles on request: no port, watcher or bundling. */
export function toInlineConfig(
  vite: Vite,
  { plugins, ...user }: UserConfig,
  root: string,
  mode = "test",
): InlineConfig {
  const conditions = vite.defaultServerConditions.filter((name) => name !== "module");
  const asNode = { mainFields: [], conditions };
  const { css, browser } = Object(user.test);
  const strategy = css?.modules?.classNameStrategy ?? "stable";
  const generateScopedName = (name: string, file: string): string =>
    strategy === "stable" ? scopedName(name, relativeName(root, file)) : name;

  const config = vite.mergeConfig(copy(user), {
    logLevel: user.logLevel ?? "warn",
    server: { hmr: false, open: false },
    resolve: { alias: copy(user.test?.alias), ...(browser?.enabled ? {} : asNode) },
    ssr: { resolve: asNode },
    css: strategy === "scoped" ? {} : { modules: { generateScopedName } },
  });
  // Syntax that is newer than the oldest Node we support is rewritten.
  const compiler = "rolldownVersion" in vite ? "oxc" : "esbuild";
  if (config[compiler] !== false)
    config[compiler] = { target: "node20.19", ...config[compiler] };
  return { ...config, root, mode, configFile: false, plugins: [plugins, LAST] } as object;
}

/** It has the last word, over the user and over every other plugin. */
const LAST: Plugin = {
  name: "runlet",
  enforce: "post",
  config: {
    order: "post",
    handler(config) {
      const quiet = { middlewareMode: true, ws: false, watch: null, warmup: {} } as const;
      config.server = { ...config.server, ...quiet, preTransformRequests: false };
      config.base = "/";
    },
  },
  configEnvironment: {
    order: "post",
    handler(_name, config) {
      config.optimizeDeps = { ...config.optimizeDeps, noDiscovery: true, include: [] };
    },
  },
  transform: {
    order: "post",
    handler() {
      // Vite has no public way to ask what `addWatchFile` was given for one module.
      return { meta: { watchFiles: [...(Reflect.get(this, "_addedImports") ?? [])] } };
    },
  },
  configResolved({ plugins }) {
    const kept = plugins.filter(({ name }) => !FOR_BROWSERS.test(name));
    (plugins as Plugin[]).splice(0, Infinity, ...kept);
  },
};
