import { basename, dirname, join, resolve, sep } from "node:path";
import type { Config } from "../host/config.ts";
import type { Spec } from "../host/discover.ts";
import type { Workspace } from "../host/projects.ts";
import { isPackageFile, pathOf, Resolver } from "../loader/resolve.ts";
import { findMockFile } from "../loader/stand-ins.ts";
import { CODE, importsOf } from "./imports.ts";

export interface Change {
  path: string;
  /** It happened while tests ran, so a test may have made it. */
  isDuringRun?: boolean;
}

const RUNNER = /^(runlet|vitest)(\/|$)/;
const SETTINGS =
  /^(package\.json|package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lock|tsconfig.*\.json|\.env.*)$/;

/** Who imports whom, in one project, as the files are at this moment. */
export class Graph {
  /** For each file, those that import it. */
  readonly #importers = new Map<string, string[]>();
  /** The same for relative imports that lead nowhere, by their path with no extension. */
  readonly #missing = new Map<string, string[]>();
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
    for (const [specifier, asker] of requests.filter(([each]) => !RUNNER.test(each))) {
      try {
        const id = this.#resolver.resolve(
          specifier,
          path,
          asker === "mock" ? "import" : asker,
        );
        this.#add(pathOf(id), path);
        const standIn =
          asker === "mock" && findMockFile(id, specifier, this.#resolver.root);
        if (standIn) this.#add(standIn, path);
      } catch {
        if (asker !== "mock") this.#addMissing(specifier, path);
      }
    }
  }

  #addMissing(specifier: string, importer: string): void {
    if (!specifier.startsWith(".")) return void this.#open.push(importer);
    const stem = resolve(dirname(importer), pathOf(specifier)).replace(CODE, "");
    this.#missing.set(stem, [...(this.#missing.get(stem) ?? []), importer]);
  }

  /** The changed files, and all that import one of them, directly or not. */
  affectedBy(changes: Change[]): Set<string> {
    const affected = new Set<string>();
    for (const { path, isDuringRun } of changes) {
      affected.add(path);
      for (const [stem, importers] of this.#missing) {
        if (path.startsWith(stem) || stem.startsWith(path + sep))
          for (const importer of importers) affected.add(importer);
      }
      // Tests write files of these kinds, and must not set themselves off.
      if (isDuringRun) continue;
      if (CODE.test(path) || path.endsWith(".json"))
        for (const file of this.#open) affected.add(file);
      if (path.endsWith(".snap"))
        affected.add(join(dirname(path), "..", basename(path, ".snap")));
    }
    // A Set visits what is added to it on the way, so this is a whole search.
    for (const file of affected)
      for (const importer of this.#importers.get(file) ?? []) affected.add(importer);
    return affected;
  }
}

/** Whether the config, or anything else that every test depends on, has changed. */
export function changesEverything(
  { config, projects, sources }: Workspace,
  changes: Change[],
): boolean {
  const roots = [config, ...projects].map(({ root }) => root);
  // Further down, a package.json that appears during a run is probably a test's.
  const isSetting = ({ path, isDuringRun }: Change): boolean =>
    sources.includes(path) ||
    ((!isDuringRun || roots.includes(dirname(path))) &&
      (SETTINGS.test(basename(path)) ||
        /^(runlet|vite|vitest)\.config\./.test(basename(path))));
  return (
    changes.some(isSetting) ||
    [config, ...projects].some((project) => {
      const affected = new Graph(project, project.globalSetup).affectedBy(changes);
      return project.globalSetup.some((path) => affected.has(path));
    })
  );
}

/** `onFile` is told of every file that the tests depend on. */
export function selectAffected(
  specs: Spec[],
  changes: Change[],
  onFile?: (path: string) => void,
): Spec[] {
  return [...new Set(specs.map(({ project }) => project))].flatMap((project) => {
    const own = specs.filter((spec) => spec.project === project);
    const forAll = [...project.setupFiles, ...project.snapshotSerializers];
    const graph = new Graph(project, [...forAll, ...own.map(({ path }) => path)]);
    for (const file of graph.files) onFile?.(file);
    const affected = graph.affectedBy(changes);
    return forAll.some((path) => affected.has(path))
      ? own
      : own.filter(({ path }) => affected.has(path));
  });
}
