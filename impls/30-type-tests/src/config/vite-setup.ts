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
export async function importVite(root: string): Promise<Vite> {
  const here = join(root, "config");
  const path = find("vite", here) ?? find("vite", find("vitest/package.json", here));
  if (!path)
    throw new UsageError(
      `Vite is needed for plugins, import.meta.glob, Sass and test.css, and ${root} ` +
        "has none. Run: npm install -D vite",
    );
  const vite: Vite = await import(pathToFileURL(path).href);
  if (parseInt(vite.version) >= 6) return vite;
  throw new UsageError(`Plugins need Vite 6 or later, and ${root} has ${vite.version}`);
}

function find(name: string, from: string | undefined): string | undefined {
  try {
    const manifest = name === "vite" ? "vite/package.json" : name;
    const path = createRequire(from!).resolve(manifest);
    // Vite 6 offers `require` an older interface, so the entry is taken from the manifest.
    const entry = name === "vite" && createRequire(path)(path).exports["."];
    return entry ? join(path, "..", entry.import ?? entry.default ?? entry) : path;
  } catch {
    return undefined;
  }
}

/** A hook may change the config that it is given, and other projects inherit from ours. */
function copy(value: any): any {
  if (Array.isArray(value)) return value.map(copy);
  if (kindOf(value) !== "Object" || value.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, v]) => [key, copy(v)]));
}

/** The user's config, for a Vite that compiles on request: no port, watcher or bundling. */
export function toInlineConfig(
  vite: Vite,
  { plugins, ...user }: UserConfig,
  { root, mode }: { root: string; mode: string },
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
