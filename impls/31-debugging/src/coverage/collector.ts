import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import picomatch from "picomatch";
import { globSync } from "tinyglobby";
import type { Config } from "../config/options/index.ts";
import { isStyle } from "../loader/assets.ts";
import { readCompileInput } from "../loader/compile.ts";
import type { PluginOutput } from "../shared/plugin-link.ts";
import { pathOf, Resolver } from "../loader/resolve.ts";
import { pipelineOf, usualSideOf } from "../plugins/pipeline.ts";
import { isWithin, realPath, relativeName } from "../shared/paths.ts";
import type { Coverage } from "../shared/results.ts";
import type { ScriptCounts } from "../worker/protocol.ts";
import { FileCoverage } from "./file.ts";
import { toOriginalData } from "./plugin-file.ts";
import { findCoveragePoints } from "./points.ts";

const SOURCE = /(?<!\.d)\.[cm]?[jt]sx?$/;
const CONFIGS = "**/{runlet,vite,vitest}{,.*}.config.*";
const NEVER = ["**/node_modules/**", "**/.git/**", "**/__mocks__/**", CONFIGS];
const NEGATED = /^!(?!\()/;

/** A pattern as `folder` sees it. One that does not end in a wildcard may be a folder. */
function toGlobs(pattern: string, folder: string): string[] {
  const isPath = isAbsolute(pattern) || /^\.\.?(\/|$)/.test(pattern);
  const name = isPath ? relativeName(folder, realPath(folder, pattern)) : pattern;
  if (/\*[^/]*$/.test(name)) return [name];
  return name ? [name, `${name.replace(/\/$/, "")}/**`] : ["**"];
}

/** A pattern with a ! takes files away from what the others match. */
export function matchesGlobs(path: string, folder: string, patterns: string[]): boolean {
  const matches = (pattern: string): boolean =>
    picomatch.isMatch(relativeName(folder, path), toGlobs(pattern, folder), {
      dot: true,
    });
  const wanted = patterns.filter((each) => !NEGATED.test(each));
  if (patterns.some((each) => NEGATED.test(each) && matches(each.slice(1)))) return false;
  return wanted.some(matches);
}

/** The coverage of one run. */
export class CoverageCollector {
  readonly #config: Config;
  readonly #projects: Config[];
  /** By project, since each may compile a file in its own way. Null if it is left out. */
  readonly #files = new Map<string, FileCoverage | null>();
  /** Under the same keys, for the modules that plugins made. */
  readonly #origins = new Map<string, [path: string, output: PluginOutput]>();
  readonly #seen = new Set<string>();
  readonly #gaps: string[] = [];

  constructor(config: Config, projects: Config[]) {
    this.#config = config;
    this.#projects = projects;
  }

  add(project: Config, scripts: ScriptCounts[]): void {
    for (const { path, ranges, output } of scripts)
      this.#open(project, path, output)?.add(ranges);
  }

  #open(project: Config, id: string, output?: PluginOutput): FileCoverage | null {
    const path = pathOf(id);
    const key = `${project.id}:${id}:${output?.code}`;
    this.#seen.add(path);
    try {
      if (!this.#files.has(key)) {
        const isSource = SOURCE.test(path) || (output?.map && !isStyle(id));
        const input =
          isSource &&
          existsSync(path) &&
          this.#isWanted(path) &&
          (output
            ? { path: id, source: output.code, options: undefined }
            : readCompileInput(path, new Resolver(project.resolve)));
        const points =
          input && findCoveragePoints(output ? "output.js" : path, input.source);
        if (input && output) this.#origins.set(key, [path, output]);
        this.#files.set(key, input && points ? new FileCoverage(input, points) : null);
      }
    } catch (error) {
      // A test may have made the file and removed it. Any other gap would flatter the total.
      if (Object(error).code !== "ENOENT")
        this.#gaps.push(
          `Cannot measure ${path}. Fix it, or add it to coverage.exclude. ${error}`,
        );
    }
    return this.#files.get(key) ?? null;
  }

  #isWanted(path: string): boolean {
    const { roots, include = ["**"], exclude } = this.#config.coverage!;
    const isTestCode = (project: Config): boolean =>
      matchesGlobs(path, project.dir, project.include) ||
      matchesGlobs(path, project.dir, project.typecheck?.include ?? []) ||
      [...project.setupFiles, ...project.globalSetup].includes(path);
    const isExcluded = (root: string, patterns: string[]): boolean => {
      // A leading ** does not match the ../ of a file outside the root.
      const up = /^(\.\.\/)*/.exec(relativeName(root, path))![0];
      return matchesGlobs(
        path,
        root,
        patterns.map((each) => each.replace(/(?<=^!?)(?=\*\*)/, up)),
      );
    };
    return (
      roots.some((root) => matchesGlobs(path, root, include)) &&
      !roots.some((root) => isExcluded(root, NEVER) || isExcluded(root, exclude)) &&
      ![this.#config, ...this.#projects].some(isTestCode)
    );
  }

  async #addUnloaded(path: string): Promise<void> {
    const project = this.#projects.find(
      ({ root, resolve }) => resolve.hasPlugins && isWithin(path, root),
    );
    if (!project) return void this.#open(this.#config, path);
    if (this.#seen.has(path) || path.endsWith(".d.ts") || !this.#isWanted(path)) return;
    await pipelineOf(project)
      .load(path, usualSideOf(project))
      .then(
        (output) => this.#open(project, path, output),
        (error) => this.#gaps.push(`Cannot measure ${path}. ${error}`),
      );
  }

  async finish(): Promise<Coverage> {
    const { roots, include = [] } = this.#config.coverage!;
    const rules = { ignore: NEVER, absolute: true, dot: true };
    // A file that no test loaded has all its points, and no counts.
    for (const cwd of roots) {
      const globs = include.flatMap((each) =>
        NEGATED.test(each) ? [] : toGlobs(each, cwd),
      );
      for (const path of globSync(globs, { ...rules, cwd }))
        await this.#addUnloaded(realPath(path));
    }
    const files = [...this.#files].flatMap(([key, file]) => {
      const [data, origin] = [file?.toData(), this.#origins.get(key)];
      return data && origin ? toOriginalData(data, ...origin) : (data ?? []);
    });
    if (this.#config.coverage!.include && files.length + this.#gaps.length === 0)
      this.#gaps.push(`coverage.include matches no source file in ${roots.join(" or ")}`);
    return { files, shortfalls: this.#gaps };
  }
}
