import { basename, dirname, join } from "node:path";
import { CONFIG_NAME } from "../config/parent-config.ts";
import type { Spec } from "../config/test-files.ts";
import type { Workspace } from "../config/workspace.ts";
import { exactPath, realPath } from "../shared/paths.ts";
import { type FileChange, ImportGraph } from "./graph.ts";

export const ENV_FILE = /[/\\]\.env(\.test)?(\.local)?$/;
const SETTINGS =
  /^(package(-lock)?\.json|pnpm-lock\.yaml|(yarn|bun)\.lock|tsconfig.*\.json)$/;

function isSetting(path: string): boolean {
  return SETTINGS.test(basename(path)) || ENV_FILE.test(path) || CONFIG_NAME.test(path);
}

/** Whether the config, or anything else that every test depends on, has changed. */
export function affectsEveryTest(
  { config, projects, sources }: Workspace,
  changes: FileChange[],
): boolean {
  const roots = [config, ...projects].map(({ root }) => root);
  for (const { path, isDuringRun } of changes) {
    // Further down, a package.json that appears during a run is probably a test's.
    const isByUser = !isDuringRun || roots.includes(dirname(path));
    if (sources.includes(path) || (isByUser && isSetting(path))) return true;
  }
  return [config, ...projects].some((project) => {
    const affected = new ImportGraph(project, project.globalSetup).affectedBy(changes);
    return project.globalSetup.some((path) => affected.has(path));
  });
}

/** `onFile` is told of every file that the tests depend on. */
export function selectAffected(
  specs: Spec[],
  changes: FileChange[],
  onFile?: (path: string) => void,
): Spec[] {
  const changed = new Set(changes.flatMap((each) => (each.isDuringRun ? [] : each.path)));
  return [...new Set(specs.map(({ project }) => project))].flatMap((project) => {
    const own = specs.filter((spec) => spec.project === project);
    const forAll = [...project.setupFiles, ...project.snapshotSerializers];
    const tests = own.map(({ path }) => realPath(path));
    const graph = new ImportGraph(project, [...forAll, ...tests]);
    for (const file of graph.files) onFile?.(file);
    const affected = graph.affectedBy(changes);
    if (forAll.some((path) => affected.has(path))) return own;
    return own.filter(
      (spec, at) =>
        affected.has(tests[at]!) ||
        affected.has(spec.path) ||
        changed.has(snapFileOf(spec)),
    );
  });
}

function snapFileOf({ project, path }: Spec): string {
  const usual = join(dirname(path), "__snapshots__", `${basename(path)}.snap`);
  return exactPath(project.resolveSnapshotPath?.(path, ".snap") ?? usual);
}
