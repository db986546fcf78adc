import { relative, sep } from "node:path";
import type { FileCoverageData } from "istanbul-lib-coverage";
import { globSync } from "tinyglobby";
import type { Config } from "../host/config.ts";
import { UsageError } from "../host/usage-error.ts";
import { library } from "../libraries.ts";
import { readInput } from "../loader/compile.ts";
import { Resolver } from "../loader/resolve.ts";
import type { Script } from "./counters.ts";
import { FileTally } from "./file.ts";
import { findPoints } from "./points.ts";

const SOURCE = /(?<!\.d)\.[cm]?[jt]sx?$/;
const NEVER = [
  "**/node_modules/**",
  "**/__mocks__/**",
  "**/{runlet,vite,vitest}*.config.*",
];

/** A name with no wildcard may be a folder. */
const orBelow = (patterns: string[]): string[] =>
  patterns.flatMap((each) => [each, `${each.replace(/\/$/, "")}/**`]);

export function matches(path: string, folder: string, patterns: string[]): boolean {
  const name = relative(folder, path).replaceAll(sep, "/");
  return library("picomatch").isMatch(name, orBelow(patterns), { dot: true });
}

/** The coverage of one run. */
export class Tally {
  readonly #config: Config;
  readonly #projects: Config[];
  /** By project, since each may compile a file in its own way. Null if it is left out. */
  readonly #files = new Map<string, FileTally | null>();
  #failure: UsageError | undefined;

  constructor(config: Config, projects: Config[]) {
    this.#config = config;
    this.#projects = projects;
  }

  add(project: Config, scripts: Script[]): void {
    for (const { path, ranges } of scripts) this.#open(project, path)?.add(ranges);
  }

  #open(project: Config, path: string): FileTally | null {
    const key = `${project.id}:${path}`;
    try {
      if (!this.#files.has(key)) {
        const input =
          this.#isWanted(path) && readInput(path, new Resolver(project.resolve));
        const points = input && findPoints(path, input.source);
        this.#files.set(key, input && points ? new FileTally(input, points) : null);
      }
    } catch (error) {
      // A test may have made the file and removed it. Any other gap would flatter the total.
      if (Object(error).code !== "ENOENT")
        this.#failure ??= new UsageError(
          `Cannot measure the coverage of ${path}: ${(error as Error).message}`,
        );
    }
    return this.#files.get(key) ?? null;
  }

  #isWanted(path: string): boolean {
    const { root, coverage } = this.#config;
    const isTestCode = ({ dir, include, setupFiles, globalSetup }: Config): boolean =>
      matches(path, dir, include) ||
      setupFiles.includes(path) ||
      globalSetup.includes(path);
    return (
      SOURCE.test(path) &&
      matches(path, root, coverage!.include ?? ["**"]) &&
      !matches(path, root, [...NEVER, ...coverage!.exclude]) &&
      ![this.#config, ...this.#projects].some(isTestCode)
    );
  }

  finish(): FileCoverageData[] {
    const { root, coverage } = this.#config;
    // A file that no test loaded has all its points, and no counts.
    for (const path of globSync(orBelow(coverage!.include ?? []), {
      cwd: root,
      ignore: NEVER,
      absolute: true,
    }))
      this.#open(this.#config, path);
    if (this.#failure) throw this.#failure;
    return sum([...this.#files.values()].flatMap((file) => file?.toData() ?? []));
  }
}

/** Adds up the entries that are for the same file. */
export function sum(entries: FileCoverageData[]): FileCoverageData[] {
  const map = library("istanbul-lib-coverage").createCoverageMap();
  for (const entry of entries) map.addFileCoverage(entry);
  return map
    .files()
    .sort()
    .map((path) => map.fileCoverageFor(path).data);
}
