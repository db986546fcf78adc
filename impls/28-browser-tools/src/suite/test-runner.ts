import { currentLedger } from "../expect/ledger.ts";
import { type Chain, createChain } from "./chain.ts";
import { addTest } from "./collect.ts";
import type { TestContext } from "./context.ts";
import { hooksOf } from "./hooks.ts";
import { currentFile } from "./task-facts.ts";
import { ancestorsOf, type Options, type Suite, type TestFunction } from "./tasks.ts";

type Collect = (this: Options, name: string, fn?: TestFunction, timeout?: number) => void;

const HOOKS = ["beforeAll", "afterAll", "beforeEach", "afterEach"] as const;

/** The part of Vitest's class with which a library makes a `test` of its own. */
export const TestRunner = {
  createTaskCollector: (collect: Collect): Chain<[context: TestContext]> =>
    createChain((name, options, fn) => collect.call(options, name, fn, options.timeout)),

  getCurrentSuite: () => ({
    task: (name: string, { handler, ...options }: Options & { handler?: TestFunction }) =>
      addTest(name, options, handler),
  }),

  getCurrentTest() {
    const task = currentLedger()?.task;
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
