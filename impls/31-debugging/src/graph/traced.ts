import { readFileSync } from "node:fs";
import type { Config } from "../config/options/index.ts";
import { isPackageFile, pathOf } from "../loader/resolve.ts";
import { isVirtual } from "../plugins/ids.ts";
import { pipelineOf, usualSideOf } from "../plugins/pipeline.ts";
import { CODE_FILE, type Imports, importsOf, listImports } from "./imports.ts";

/** By project, then by file. Plugins make imports that no source shows. */
const traced = new Map<number, Map<string, Imports>>();

export function tracedImportsOf({ id }: Config, path: string): Imports {
  return traced.get(id)?.get(path) ?? importsOf(path);
}

/** The graph cannot wait for a plugin, so this asks beforehand about all that it will need. */
export async function traceImports(
  project: Config,
  entries: string[],
  changes: string[],
): Promise<void> {
  const known = traced.get(project.id) ?? new Map<string, Imports>();
  traced.set(project.id, known);
  for (const [path, { requests }] of known) {
    if ([path, ...requests.map(([id]) => id)].some((each) => changes.includes(each)))
      known.delete(path);
  }
  const paths = new Set(entries);
  for (const path of paths) {
    // What does not compile may import anything. Its tests will show the error.
    const broken = { ...importsOf(path), isComputed: true };
    const imports =
      known.get(path) ?? (await traceFile(project, path).catch(() => broken));
    known.set(path, imports);
    for (const [id] of imports.requests) if (isOwnFile(id)) paths.add(id);
  }
}

const isOwnFile = (id: string): boolean => /^(\/|\w:\\)/.test(id) && !isPackageFile(id);

/** The imports of the file's parts, and of the virtual modules that it uses, count as its own. */
async function traceFile(project: Config, path: string): Promise<Imports> {
  const [pipeline, side] = [pipelineOf(project), usualSideOf(project)];
  const all: Imports = { requests: [], isComputed: importsOf(path).isComputed };
  // A component's output may depend on the types that it imports, as Vue's props do.
  const source = CODE_FILE.test(path) ? "" : readFileSync(path, "utf8");
  for (const [, name] of source.matchAll(
    /\bimport\b[^;]*?\btype\b[^;]*?from\s*["'](.*?)["']/g,
  ))
    all.requests.push([name!, "import"]);
  const parts = new Set([path]);
  for (const part of parts) {
    const { code = "", watchFiles = [] } = (await pipeline.load(part, side)) ?? {};
    const { requests, isComputed } = listImports("part.ts", code);
    all.isComputed ||= isComputed;
    for (const file of watchFiles) all.requests.push([file, "import"]);
    for (const [specifier, kind] of requests) {
      const id =
        kind === "require" ? undefined : await pipeline.resolve(specifier, part, side);
      if (id && (isVirtual(id) || id !== pathOf(id))) parts.add(id);
      if (id && !isVirtual(id)) all.requests.push([pathOf(id), kind]);
      // A mock's stand-in is found by what was written.
      if (!id || kind === "mock") all.requests.push([specifier, kind]);
    }
  }
  return all;
}
