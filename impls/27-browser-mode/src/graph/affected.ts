import { basename, dirname, join } from "node:path";
import type { Config } from "../config/options/index.ts";
import { CONFIG_NAME } from "../config/parent-config.ts";
import type { Spec } from "../config/test-files.ts";
import type { Workspace } from "../config/workspace.ts";
import { exactPath, realPath } from "../shared/paths.ts";
import { ImportGraph } from "./graph.ts";

const ENV_FILE = /[/\\]\.env(\.[^/\\]+)?$/;
const SETTINGS =
  /^(package(-lock)?\.json|pnpm-lock\.yaml|(yarn|bun)\.lock|tsconfig.*\.json)$/;

export function isSetting(path: string): boolean {
  return SETTINGS.test(basename(path)) || ENV_FILE.test(path) || CONFIG_NAME.test(path);
}

/** Whether the config, or anything else that every test depends on, has changed. */
export function affectsEveryTest(
  { config, projects, sources }: Workspace,
  changes: string[],
): boolean {
  if (changes.some((path) => sources.includes(path) || isSetting(path))) return true;
  return [config, ...projects].some((project) => {
    const affected = new ImportGraph(project, project.globalSetup).affectedBy(changes);
    return project.globalSetup.some((path) => affected.has(path));
  });
}

/** `onFile` is told of every file that the tests depend on. */
export function selectAffected(
  specs: Spec[],
  changes: string[],
  onFile?: (path: string) => void,
): Spec[] {
  return [...new Set(specs.map(({ project }) => project))].flatMap((project) => {
    const own = specs.filter((spec) => spec.project === project);
    // A test file may be a link, and the graph knows it by its real path.
    const tests = own.map(({ path }) => realPath(path));
    const graph = new ImportGraph(project, [...sharedFilesOf(project), ...tests]);
    for (const file of graph.files) onFile?.(file);
    const affected = graph.affectedBy(changes);
    for (const [at, { path }] of own.entries())
      if (affected.has(tests[at]!)) affected.add(path);
    return chooseSpecs(project, own, affected);
  });
}

/** Which of one project's test files have to run, given the files that are affected. */
function chooseSpecs(project: Config, specs: Spec[], affected: Set<string>): Spec[] {
  if (sharedFilesOf(project).some((path) => affected.has(path))) return specs;
  return specs.filter(
    (spec) => affected.has(spec.path) || affected.has(snapFileOf(spec)),
  );
}

/** What a worker loads before each test file. */
function sharedFilesOf({ setupFiles, snapshotSerializers }: Config): string[] {
  return [...setupFiles, ...snapshotSerializers];
}

export function snapFileOf({ project, path }: Spec): string {
  const usual = join(dirname(path), "__snapshots__", `${basename(path)}.snap`);
  return exactPath(project.resolveSnapshotPath?.(path, ".snap") ?? usual);
}
