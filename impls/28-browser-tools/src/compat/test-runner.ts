import { type Chain, createChain } from "../suite/chain.ts";
import { addTest } from "../suite/collect.ts";
import type { TestContext } from "../suite/context.ts";
import { hooksOf } from "../suite/hooks.ts";
import { runningState } from "../suite/running.ts";
import { currentFile } from "../suite/task-details.ts";
import {
  ancestorsOf,
  type Suite,
  type TaskOptions,
  type TestFunction,
} from "../suite/tasks.ts";

type Collect = (
  this: TaskOptions,
  name: string,
  fn?: TestFunction,
  timeout?: number,
) => void;

const HOOKS = ["beforeAll", "afterAll", "beforeEach", "afterEach"] as const;

/** The part of Vitest's class with which a library makes a `test` of its own. */
export const TestRunner = {
  createTaskCollector: (collect: Collect): Chain<[context: TestContext]> =>
    createChain((name, options, fn) => collect.call(options, name, fn, options.timeout)),

  getCurrentSuite: () => ({
    task: (
      name: string,
      { handler, ...options }: TaskOptions & { handler?: TestFunction },
    ) => addTest(name, options, handler),
  }),

  getCurrentTest() {
    const task = runningState()?.task;
    if (task?.type !== "test") return undefined;
    // Libraries climb the suites until they reach the one with a path.
    Object.assign(ancestorsOf(task)[0]!, { filepath: currentFile.filepath });
    return task;
  },

  getSuiteHooks: (suite: Suite) =>
    Object.fromEntries(
      HOOKS.map((name) => [name, hooksOf([suite], name).map(({ fn }) => fn)]),
    ),
};
