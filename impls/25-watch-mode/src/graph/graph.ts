import { existsSync } from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";
import type { Config } from "../config/options/index.ts";
import { findMockFile } from "../loader/mock-exports.ts";
import { isPackageFile, pathOf, Resolver } from "../loader/resolve.ts";
import { CODE_FILE, type Imports, importsOf } from "./imports.ts";

export interface FileChange {
  path: string;
  /** It happened while the user's code ran, so that code may have made it. */
  isDuringRun?: boolean;
}

const RUNNER = /^(runlet|vitest)(\/|$)/;

/** Who imports whom, in one project, as the files are at this moment. */
export class ImportGraph {
  /** For each file, those that import it. */
  readonly #importers = new Map<string, string[]>();
  /** Relative imports that lead nowhere, by their path with no extension. */
  readonly #missing: [stem: string, importer: string][] = [];
  /** Every import, by the name of each file that it may have led to before. */
  readonly #named: [name: string, importer: string][] = [];
  /** Files that may import anything. */
  readonly #open: string[] = [];
  readonly #resolver: Resolver;

  constructor(project: Config, entries: string[]) {
    this.#resolver = new Resolver(project.resolve);
    for (const entry of entries) this.#add(entry);
  }

  get files(): string[] {
    return [...this.#importers.keys()];
  }

  #add(path: string, importer?: string): void {
    if (path.startsWith("node:") || isPackageFile(path)) return;
    const isNew = !this.#importers.has(path);
    if (isNew) this.#importers.set(path, []);
    if (importer) this.#importers.get(path)!.push(importer);
    if (!isNew) return;

    const { requests, isComputed } = importsOf(path);
    if (isComputed) this.#open.push(path);
    for (const request of requests)
      if (!RUNNER.test(request[0])) this.#follow(request, path);
  }

  #follow([specifier, kind]: Imports["requests"][number], importer: string): void {
    const isMock = kind === "mock";
    let id = specifier;
    try {
      id = this.#resolver.resolve(specifier, importer, isMock ? "import" : kind);
      this.#add(pathOf(id), importer);
    } catch {
      // A mock may stand for a module that does not exist.
      if (!isMock && !specifier.startsWith(".")) this.#open.push(importer);
      const stem = resolve(dirname(importer), pathOf(specifier)).replace(CODE_FILE, "");
      if (!isMock && specifier.startsWith(".")) this.#missing.push([stem, importer]);
    }
    for (const each of [specifier, id, ...(isMock ? ["__mocks__"] : [])])
      this.#named.push([nameOf(each), importer]);
    const standIn = isMock && findMockFile(id, specifier, this.#resolver.root);
    if (standIn) this.#add(standIn, importer);
  }

  /** The changed files, and all that import one of them, directly or not. */
  affectedBy(changes: FileChange[]): Set<string> {
    const affected = new Set<string>();
    const gone = new Set<string>();
    for (const { path, isDuringRun } of changes) {
      affected.add(path);
      for (const [stem, importer] of this.#missing)
        if (path.startsWith(stem) || stem.startsWith(path + sep)) affected.add(importer);
      // The rest are guesses, and with those a test could set itself off.
      if (isDuringRun) continue;
      if (!existsSync(path)) gone.add(nameOf(path));
      if (CODE_FILE.test(path) || path.endsWith(".json"))
        for (const file of this.#open) affected.add(file);
    }
    for (const [name, importer] of this.#named)
      if (gone.has(name)) affected.add(importer);
    // A Set visits what is added to it on the way, so this is a whole search.
    for (const file of affected)
      for (const importer of this.#importers.get(file) ?? []) affected.add(importer);
    return affected;
  }
}

/** The same for ./tax, tax.ts, tax/index.ts and __mocks__/tax.ts. */
function nameOf(path: string): string {
  const stem = pathOf(path)
    .replace(CODE_FILE, "")
    .replace(/^node:|\.json$/, "");
  return basename(stem.replace(/([/\\]__mocks__)?[/\\]index$/, ""));
}
