import type { Workspace } from "../config/workspace.ts";
import { library } from "../shared/libraries.ts";
import type { Reporter } from "../shared/reporter.ts";
import type { ConsoleLog, FileResult, RunResult } from "../shared/results.ts";
import type { Streams } from "./output.ts";
import { createVitest, type Vitest } from "./vitest-object.ts";
import type { TestCase, TestError, TestSuite, UserConsoleLog } from "./vitest-tasks.ts";
import { isUnhandled, TestModule, toTestError } from "./vitest-tasks.ts";

export type TestSpecification = Pick<TestModule, "moduleId" | "project">;
export type TestRunEndReason = "passed" | "failed" | "interrupted";

/** The hooks of Vitest's that we call. */
export interface VitestReporter {
  onInit?(vitest: Vitest): unknown;
  onTestRunStart?(specifications: readonly TestSpecification[]): unknown;
  onTestModuleQueued?(module: TestModule): unknown;
  onTestModuleCollected?(module: TestModule): unknown;
  onTestModuleStart?(module: TestModule): unknown;
  onTestSuiteReady?(suite: TestSuite): unknown;
  onTestCaseReady?(test: TestCase): unknown;
  onUserConsoleLog?(log: UserConsoleLog): unknown;
  onTestCaseResult?(test: TestCase): unknown;
  onTestSuiteResult?(suite: TestSuite): unknown;
  onTestModuleEnd?(module: TestModule): unknown;
  onCoverage?(coverage: unknown): unknown;
  onTestRunEnd?(
    modules: readonly TestModule[],
    unhandledErrors: readonly TestError[],
    reason: TestRunEndReason,
  ): unknown;
}

/** Makes one of our reporters out of one of Vitest's. */
export async function adapt(
  hooks: VitestReporter,
  workspace: Workspace,
  streams: Streams,
): Promise<Reporter> {
  const vitest = createVitest(workspace, streams);
  await hooks.onInit?.(vitest);
  let modules = new Map<FileResult, TestModule>();
  let logs = new Map<FileResult, ConsoleLog[]>();

  // Our events do not wait for each other, but Vitest's hooks count on it.
  let latest: Promise<unknown> = Promise.resolve();
  const inTurn = (work: () => unknown): Promise<unknown> =>
    (latest = latest.then(work, work));

  /** Only now do we know the file's tree, so all that happened in it is told at once. */
  async function replayFile(module: TestModule): Promise<void> {
    const tasks = module.collect();
    const keyOf = JSON.stringify;
    const byPath = new Map(tasks.map((task) => [keyOf(task.outcome!.path), task]));
    for (const { text: content, stream: type, path } of logs.get(module.file)!) {
      const { id: taskId, printed } = byPath.get(keyOf(path)) ?? module;
      printed.push({ content, type, taskId, time: module.file.startTime });
    }
    await hooks.onTestModuleCollected?.(module);
    await hooks.onTestModuleStart?.(module);
    await replayInside(module);
    module.phase = undefined;
    await hooks.onTestModuleEnd?.(module);
  }

  async function replayInside(task: TestModule | TestSuite | TestCase): Promise<void> {
    for (const log of task.printed) await hooks.onUserConsoleLog?.(log);
    for (const child of task.type === "test" ? [] : task.children) {
      if (child.type === "suite") await hooks.onTestSuiteReady?.(child);
      else if (!child.isBlocked) await hooks.onTestCaseReady?.(child);
      await replayInside(child);
      if (child.type === "suite") await hooks.onTestSuiteResult?.(child);
      else await hooks.onTestCaseResult?.(child);
    }
  }

  async function endRun({ files, passed, coverage }: RunResult): Promise<void> {
    if (coverage && hooks.onCoverage) {
      const map = library("istanbul-lib-coverage").createCoverageMap();
      for (const file of coverage.files) map.addFileCoverage(file);
      await hooks.onCoverage(map);
    }
    // A failed teardown is a "file" that the run did not start with.
    const unhandled = files.flatMap((file) =>
      modules.has(file) ? file.errors.filter(isUnhandled) : file.errors,
    );
    const errors = unhandled.map(toTestError);
    const all = [...modules.values()];
    const { bail } = workspace.config;
    const failures = all.flatMap(({ children }) => [...children.allTests("failed")]);
    const reason = bail > 0 && failures.length >= bail ? "interrupted" : "failed";
    await hooks.onTestRunEnd?.(all, errors, passed ? "passed" : reason);
  }

  return {
    onRunStart(_, files) {
      const toModule = (file: FileResult): TestModule =>
        new TestModule(file, vitest.getProjectByName(file.project));
      modules = new Map(files.map((file) => [file, toModule(file)]));
      logs = new Map(files.map((file) => [file, []]));
      return inTurn(() => hooks.onTestRunStart?.([...modules.values()]));
    },
    onFileStart: (file) => inTurn(() => hooks.onTestModuleQueued?.(modules.get(file)!)),
    onConsole: (log, file) => logs.get(file)!.push(log),
    onFileEnd: (file) => inTurn(() => replayFile(modules.get(file)!)),
    onRunEnd: (run) => inTurn(() => endRun(run)),
  };
}
