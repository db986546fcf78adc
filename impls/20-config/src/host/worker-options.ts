import type { JsxOptions } from "oxc-transform";
import type { LoadOptions } from "../worker/load.ts";
import type { Flags } from "./flags.ts";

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
    resolve,
    isolate: flags.isolate ?? true,
  };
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
