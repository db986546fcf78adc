import type { Config } from "../config/options/index.ts";
import { findMockFile } from "../loader/mock-exports.ts";
import { isPackageFile, pathOf, Resolver } from "../loader/resolve.ts";
import { CODE_FILE, type Imports, importsOf } from "./imports.ts";

const RUNNER = /^(runlet|vitest)(\/|$)/;

/** Who imports whom, in one project, as the files are at this moment. */
export class ImportGraph {
  /** For each file, those that import it. */
  readonly #importers = new Map<string, string[]>();
  /** Files that may import anything. */
  readonly #open: string[] = [];
  readonly #resolver: Resolver;

  constructor(project: Config, entries: string[]) {
    this.#resolver = new Resolver(project.resolve);
    for (const entry of entries) this.#add(entry);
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
    }
    const standIn = isMock && findMockFile(id, specifier, this.#resolver.root);
    if (standIn) this.#add(standIn, importer);
  }

  /** The changed files, and all that import one of them, directly or not. */
  affectedBy(changes: string[]): Set<string> {
    const affected = new Set<string>();
    for (const path of changes) {
      affected.add(path);
      if (CODE_FILE.test(path) || path.endsWith(".json"))
        for (const file of this.#open) affected.add(file);
    }
    // A Set visits what is added to it on the way, so this is a whole search.
    for (const file of affected)
      for (const importer of this.#importers.get(file) ?? []) affected.add(importer);
    return affected;
  }
}
