import { type Chain, createChain } from "./chain.ts";
import { addHook, addSuite, addTest } from "./collect.ts";
import { createHook } from "./options.ts";
import type { HookName, TestContext } from "./tasks.ts";

export const test: Chain<[context: TestContext]> = createChain(addTest);

export const describe: Chain<[test: typeof test], []> = createChain((name, options, fn) =>
  addSuite(name, options, fn && (() => (options.each ? fn() : fn(test)))),
);

function hookNamed<Args extends unknown[]>(name: HookName) {
  return (fn: (...args: Args) => unknown, timeout?: number): void => {
    addHook(createHook(name, fn as () => unknown, timeout));
  };
}

export const beforeAll = hookNamed<[]>("beforeAll");
export const afterAll = hookNamed<[]>("afterAll");
export const beforeEach = hookNamed<[context: TestContext]>("beforeEach");
export const afterEach = hookNamed<[context: TestContext]>("afterEach");
