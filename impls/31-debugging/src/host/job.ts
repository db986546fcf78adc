import { type Config, OPTIONS } from "../config/options/index.ts";
import type { Option } from "../config/options/option.ts";
import type { Spec } from "../config/test-files.ts";
import { readEnvironment } from "../environments/choose.ts";
import { realPath } from "../shared/paths.ts";
import type { FileOptions, Job } from "../worker/protocol.ts";

/** `isAlone` says that no worker will be given a second file. */
export function createJob(
  { project, path, lines }: Spec,
  config: Config,
  { failedTests, isAlone }: { failedTests: number; isAlone: boolean },
): Job {
  // In watch mode there is always another run to come.
  const pool = isAlone && project.revision === undefined ? "forks" : project.pool;
  const options = {
    ...withoutCode(project),
    pool,
    seed: config.seed,
    inspector: config.inspector ?? project.inspector,
    lineFilter: lines && { file: realPath(path), lines },
    snapshotPath: project.resolveSnapshotPath?.(path, ".snap"),
  };
  const key = workerKeyOf(options);
  return {
    path,
    options,
    bail: config.bail && config.bail - failedTests,
    workerKey: key && key + sharedWorldOf({ project, path }),
    hasCoverage: Boolean(config.coverage),
  };
}

/** With no isolation, only the files that agree on this can share a worker and its window. */
export function sharedWorldOf({ project, path }: Omit<Spec, "name">): string {
  if (project.isolate) return "";
  try {
    return JSON.stringify([project.id, readEnvironment(path, project)]);
  } catch {
    // The worker meets the same fault, and reports it against the file.
    return path;
  }
}

/** Only data can be sent to a worker, and options of these kinds may hold functions. */
function withoutCode(project: Config): Config {
  const copy = { ...project, startVite: undefined };
  for (const [name, { kind }] of Object.entries<Option>(OPTIONS))
    if (kind === "function" || kind === "entries") Reflect.deleteProperty(copy, name);
  return copy;
}

/** A clean worker suits any project. One with flags, or never cleaned, belongs to its own. */
function workerKeyOf({
  id,
  revision,
  isolate,
  pool,
  execArgv,
  browser,
}: FileOptions): string | undefined {
  if (browser) return `${browser.executablePath} ${browser.headless}`;
  return isolate && pool === "reuse" && execArgv.length === 0
    ? undefined
    : `${id}.${revision}`;
}
