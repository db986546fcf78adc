import { createTest, test, type TestAPI } from "../suite/api.ts";
import { addTest, currentSuite } from "../suite/collect.ts";
import { hooksOf } from "../suite/hooks.ts";
import { runningState } from "../suite/running.ts";
import type { HookName, Suite, TaskOptions, Test, TestFunction } from "../suite/tasks.ts";

type Collect = (
  this: TaskOptions,
  name: string,
  fn?: TestFunction,
  timeout?: number,
) => void;
type WithHandler = TaskOptions & { handler?: TestFunction };

const HOOKS = ["before", "after", "around"].flatMap(
  (when) => [`${when}All`, `${when}Each`] as HookName[],
);

/** What Vitest calls a collector: a suite, while its tasks are being declared. */
function getCurrentSuite() {
  const suite = currentSuite();
  const { mode, options, tasks, file } = suite;
  const own = { name: suite.path.at(-1) ?? "", suite: suite.parent && suite };
  function task(name: string, { handler, ...given }: WithHandler = {}): Test {
    addTest(name, given, handler);
    return currentSuite().tasks.at(-1) as Test;
  }
  function on(name: HookName, ...hooks: ((...args: any[]) => unknown)[]): void {
    for (const hook of hooks) test[name](hook);
  }
  return { type: "collector", ...own, mode, options, tasks, file, test, task, on };
}

/** The part of Vitest's class with which a library makes a `test` of its own. */
export const TestRunner = {
  createTaskCollector: (collect: Collect): TestAPI =>
    createTest({}, (name, options, fn) =>
      collect.call(options, name, fn, options.timeout),
    ),
  getCurrentSuite,
  getCurrentTest() {
    const task = runningState()?.task;
    return task?.type === "test" ? task : undefined;
  },
  getTestFn: (task: Test) => task.fn && (() => task.fn!(task.context!)),
  getSuiteHooks: (suite: Suite = currentSuite().file) =>
    Object.fromEntries(
      HOOKS.map((name) => [name, hooksOf([suite], name).map(({ fn }) => fn)]),
    ),
};
