import { existsSync } from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";
import type { Config } from "../config/options/index.ts";
import { findMockFile } from "../loader/mock-exports.ts";
import { isPackageFile, pathOf, Resolver } from "../loader/resolve.ts";
import { CODE_FILE, type ImportRequest } from "./imports.ts";
import { tracedImportsOf } from "./traced.ts";

const RUNNER = /^(runlet|vitest)(\/|$)/;

const isOurs = (path: string): boolean =>
  !path.startsWith("node:") && !isPackageFile(path);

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
  readonly #project: Config;
  /** Whether a file that is not code may be what one of the open files imports. */
  #takesAnyFile: boolean;

  constructor(project: Config, entries: string[]) {
    this.#project = project;
    this.#takesAnyFile = Boolean(project.resolve.hasPlugins);
    this.#resolver = new Resolver(project.resolve);
    for (const entry of entries.filter(isOurs)) this.#add(entry);
  }

  get files(): string[] {
    return [...this.#importers.keys(), ...this.#missing.map(([stem]) => stem)];
  }

  /** Puts a file into the graph, with all that it leads to. */
  #add(path: string): void {
    if (this.#importers.has(path)) return;
    this.#importers.set(path, []);
    const { requests, isComputed, usesVite } = tracedImportsOf(this.#project, path);
    if (usesVite) this.#takesAnyFile = true;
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
      const stem = resolve(dirname(importer), pathOf(specifier)).replace(CODE_FILE, "");
      if (!isMock && specifier.startsWith(".")) this.#missing.push([stem, importer]);
    }
    for (const each of [specifier, id, ...(isMock ? ["__mocks__"] : [])])
      this.#named.push([nameOf(each), importer]);
    const standIn = isMock && findMockFile(id, specifier, this.#resolver.root);
    if (standIn) found.push(standIn);
    return found.filter(isOurs);
  }

  /** Files that may depend on a change, although no arrow says so. */
  #suspectsOf(changes: string[]): string[] {
    const hasCode = changes.some(
      (path) => this.#takesAnyFile || CODE_FILE.test(path) || path.endsWith(".json"),
    );
    const gone = new Set(changes.filter((path) => !existsSync(path)).map(nameOf));
    const mayHaveLedHere = (stem: string): boolean =>
      changes.some((path) => path.startsWith(stem) || stem.startsWith(path + sep));
    const orphans = [
      ...this.#missing.filter(([stem]) => mayHaveLedHere(stem)),
      ...this.#named.filter(([name]) => gone.has(name)),
    ];
    return [...(hasCode ? this.#open : []), ...orphans.map(([, importer]) => importer)];
  }
}

/** The same for ./tax, tax.ts, tax/index.ts and __mocks__/tax.ts. */
function nameOf(path: string): string {
  const stem = pathOf(path)
    .replace(CODE_FILE, "")
    .replace(/^node:|\.json$/, "");
  return basename(stem.replace(/([/\\]__mocks__)?[/\\]index$/, ""));
}
