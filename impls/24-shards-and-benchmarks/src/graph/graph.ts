import type { Config } from "../config/options/index.ts";
import { findMockFile } from "../loader/mock-exports.ts";
import { isPackageFile, pathOf, Resolver } from "../loader/resolve.ts";
import { CODE_FILE, type ImportRequest, importsOf } from "./imports.ts";

const RUNNER = /^(runlet|vitest)(\/|$)/;

const isOurs = (path: string): boolean =>
  !path.startsWith("node:") && !isPackageFile(path);

/** Who imports whom, in one project, as the files are at this moment. */
export class ImportGraph {
  /** For each file, those that import it. */
  readonly #importers = new Map<string, string[]>();
  /** Files that may import anything. */
  readonly #open: string[] = [];
  readonly #resolver: Resolver;

  constructor(project: Config, entries: string[]) {
    this.#resolver = new Resolver(project.resolve);
    for (const entry of entries.filter(isOurs)) this.#add(entry);
  }

  get files(): string[] {
    return [...this.#importers.keys()];
  }

  /** Puts a file into the graph, with all that it leads to. */
  #add(path: string): void {
    if (this.#importers.has(path)) return;
    this.#importers.set(path, []);
    const { requests, isComputed } = importsOf(path);
    if (isComputed) this.#open.push(path);

    for (const request of requests) {
      for (const imported of this.#follow(request, path)) {
        this.#add(imported);
        this.#importers.get(imported)!.push(path);
      }
    }
  }

  /** The changed files, and all that may load one of them, directly or not. */
  affectedBy(changes: string[]): Set<string> {
    const affected = new Set([...changes, ...this.#suspectsOf(changes)]);
    // A Set visits what is added to it on the way, so this is a whole search.
    for (const file of affected) {
      for (const importer of this.#importers.get(file) ?? []) affected.add(importer);
    }
    return affected;
  }

  /** The files of the project that a request leads to. */
  #follow([specifier, kind]: ImportRequest, importer: string): string[] {
    if (RUNNER.test(specifier)) return [];
    const isMock = kind === "mock";
    const found: string[] = [];
    let id = specifier;
    try {
      id = this.#resolver.resolve(specifier, importer, isMock ? "import" : kind);
      found.push(pathOf(id));
    } catch {
      // A mock may stand for a module that does not exist.
      if (!isMock && !specifier.startsWith(".")) this.#open.push(importer);
    }
    const standIn = isMock && findMockFile(id, specifier, this.#resolver.root);
    if (standIn) found.push(standIn);
    return found.filter(isOurs);
  }

  /** Files that may depend on a change, although no arrow says so. */
  #suspectsOf(changes: string[]): string[] {
    const hasCode = changes.some(
      (path) => CODE_FILE.test(path) || path.endsWith(".json"),
    );
    return hasCode ? this.#open : [];
  }
}
