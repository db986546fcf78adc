import type { JsxOptions } from "oxc-transform";
import type { ResolverOptions } from "../../loader/resolve.ts";
import { UsageError } from "../../shared/errors.ts";
import { type Given, LIST, type OptionTable, SWITCH, TEXT } from "./option.ts";

const PACKAGES = {
  kind: "entries",
  respell: (value: unknown) =>
    value === true ? [/./] : value ? [value].flat() : undefined,
} as const;

export const MODULE_OPTIONS = {
  alias: { kind: "aliases" },
  "resolve.alias": { kind: "aliases" },
  "resolve.conditions": LIST,
  "resolve.tsconfigPaths": SWITCH,
  "server.deps.inline": PACKAGES,
  "server.deps.external": PACKAGES,
  "ssr.noExternal": PACKAGES,
  "ssr.external": PACKAGES,
  "ssr.resolve.conditions": LIST,
  "oxc.jsx": { kind: "object", vitestOnly: /^preserve$/ },
  "esbuild.jsx": {
    kind: "text",
    choices: ["automatic", "transform"],
    vitestOnly: /^preserve$/,
  },
  "esbuild.jsxFactory": TEXT,
  "esbuild.jsxFragment": TEXT,
  "esbuild.jsxImportSource": TEXT,
} as const satisfies OptionTable;

export interface ModuleConfig {
  /** A worker knows by this whether it has met the config before. */
  id: number;
  resolve: ResolverOptions;
  /** For a test file that chooses its own environment. */
  conditionsIn: Record<"node" | "dom", string[]>;
}

let lastId = 0;

export function resolveModules(
  given: Given<typeof MODULE_OPTIONS> & { environment?: string },
  root: string,
): ModuleConfig {
  const dom = given["resolve.conditions"] ?? [];
  const node = given["ssr.resolve.conditions"] ?? dom;
  const hasDom = (given.environment ?? "node") !== "node";
  return {
    id: ++lastId,
    conditionsIn: { node, dom },
    resolve: {
      root,
      alias: [...(given.alias ?? []), ...(given["resolve.alias"] ?? [])],
      conditions: hasDom ? dom : node,
      prefersPaths: given["resolve.tsconfigPaths"],
      jsx: jsxFrom(given),
      inline: patternsIn(given["server.deps.inline"], given["ssr.noExternal"]),
      external: patternsIn(given["server.deps.external"]),
    },
  };
}

function patternsIn(...lists: (unknown[] | undefined)[]): (string | RegExp)[] {
  const all = lists.flatMap((list) => list ?? []);
  if (all.every((each) => typeof each === "string" || each instanceof RegExp)) return all;
  throw new UsageError("server.deps and ssr.noExternal take names and patterns");
}

function jsxFrom(given: Given<typeof MODULE_OPTIONS>): JsxOptions {
  const mode = given["esbuild.jsx"];
  const older = {
    runtime: mode && (mode === "transform" ? "classic" : "automatic"),
    importSource: given["esbuild.jsxImportSource"],
    pragma: given["esbuild.jsxFactory"],
    pragmaFrag: given["esbuild.jsxFragment"],
  };
  if (older.pragma) older.runtime ??= "classic";
  return {
    ...Object.fromEntries(Object.entries(older).filter(([, value]) => value)),
    ...given["oxc.jsx"],
  };
}
