import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { importModule, toLoadError } from "../config/import-module.ts";
import { BUILT_IN_REPORTERS } from "../config/options/reports.ts";
import type { Workspace } from "../config/workspace.ts";
import { isPackageFile, Resolver } from "../loader/resolve.ts";
import type { Streams } from "../reporters/output.ts";
import { toError, UsageError } from "../shared/errors.ts";
import { realPath } from "../shared/paths.ts";
import type { Reporter, ReporterContext } from "../shared/reporter.ts";

const words = (text: string): string[] => text.split(/\s+/);

const METHODS = words(`onRunStart onFileStart onConsole onTestEnd onFileEnd onRunEnd
  onClose`);
const CALLED = words(`onTestRunStart onTestRunEnd onTestModuleQueued onTestModuleCollected
  onTestModuleStart onTestModuleEnd onTestSuiteReady onTestSuiteResult onTestCaseReady
  onTestCaseResult onUserConsoleLog onCoverage`);
const NEVER_CALLED = words(`onHookStart onHookEnd onTestCaseAnnotate onBrowserInit
  onTestCaseArtifactRecord onTestCaseBenchmark onWatcherStart onWatcherRerun
  onTestRemoved onServerRestart onProcessTimeout`);
/** Vitest 5 does not call these either. A reporter may keep them for older versions. */
const REMOVED = words("onFinished onTaskUpdate onCollected onPathsCollected");
const VITEST_HOOKS = ["onInit", ...CALLED, ...NEVER_CALLED, ...REMOVED];

const methodsOf = (given: any, names: string[]): string[] =>
  names.filter((name) => typeof given?.[name] === "function");
const isOurs = (given: unknown): boolean => methodsOf(given, METHODS).length > 0;
const isVitests = (given: unknown): boolean =>
  !isOurs(given) && methodsOf(given, VITEST_HOOKS).length > 0;

/** The reporter of Vitest's that each adaptor stands for. */
export const adapted = new WeakMap<Reporter, object>();

/** Vitest makes a reporter once for a config, however many runs there are. */
const kept = new WeakMap<Workspace, Map<unknown, Reporter[]>>();

/** `source` is an object, a path or a package. `open` makes the context for one of ours. */
export async function loadCustomReporters(
  source: unknown,
  workspace: Workspace,
  streams: Streams,
  open: () => ReporterContext,
): Promise<Reporter[]> {
  const known = kept.get(workspace) ?? new Map<unknown, Reporter[]>();
  if (known.has(source)) return known.get(source)!;
  const { root, reporterOptions = [] } = workspace.config;
  const { stderr } = streams;
  const isNamed = typeof source === "string";
  const what = isNamed ? `the reporter ${source}` : "an object in test.reporters";
  const exported = isNamed ? await importReporter(source, root, open) : source;
  const options = (reporterOptions as [string, object][]).flatMap(([name, each]) =>
    name === source ? each : [],
  );
  function warn(ignored: string[]): void {
    const list = `${ignored.join(", ")} of ${what}`;
    if (ignored.length > 0)
      stderr.write(`Warning: not supported, and ignored: ${list}\n`);
  }

  const isClass = typeof exported === "function";
  // The two kinds of class take different arguments, so we look before we construct.
  let sample = isClass ? exported.prototype : exported;
  if (!isVitests(sample)) {
    const context = open();
    if (isClass) sample = new exported(context);
  }
  if (isOurs(sample)) {
    const keys = options.flatMap(Object.keys).filter((key) => key !== "outputFile");
    warn(keys.map((key) => `the option ${key}`));
    return [sample];
  }
  const refusal = new UsageError(
    `Nothing would be called in ${what}. It needs one of: ${[...METHODS, ...CALLED].join(", ")}`,
  );
  if (!isVitests(sample)) throw refusal;

  const { adapt } = await import("../reporters/vitest-adaptor.ts");
  const reporters: Reporter[] = [];
  try {
    for (const each of isClass && options.length > 0 ? options : [{}]) {
      const hooks = isClass ? new exported(each) : exported;
      const isIdle = methodsOf(hooks, CALLED).length === 0;
      warn(methodsOf(hooks, isIdle ? [...NEVER_CALLED, ...REMOVED] : NEVER_CALLED));
      if (isIdle && !hooks.onInit) throw refusal;
      reporters.push(await adapt(hooks, workspace, streams));
      adapted.set(reporters.at(-1)!, hooks);
    }
  } catch (error) {
    if (error === refusal) throw error;
    throw new UsageError(`Cannot start ${what}: ${toError(error).stack}`);
  }
  kept.set(workspace, known.set(source, reporters));
  return reporters;
}

async function importReporter(
  name: string,
  root: string,
  emptyReport: () => unknown,
): Promise<any> {
  const path = findReporter(name, root);
  try {
    const isReady = isPackageFile(path) && /\.[cm]?js$/.test(path);
    const { default: exported } = await (isReady
      ? import(pathToFileURL(path).href)
      : importModule(path, { root }));
    // A module that was compiled to CommonJS has its default export one level down.
    return exported?.__esModule ? exported.default : exported;
  } catch (error) {
    emptyReport();
    throw toLoadError(path, error);
  }
}

function findReporter(name: string, root: string): string {
  const path = [realPath(root, name), realPath(name)].find((each) => existsSync(each));
  if (path) return path;
  const [resolver, importer] = [new Resolver({ root }), join(root, "package.json")];
  if (resolver.canResolve(name, importer)) return resolver.resolve(name, importer);
  throw new UsageError(
    `Unknown reporter "${name}". Give a path, an installed package, or one of: ${BUILT_IN_REPORTERS.join(", ")}`,
  );
}
