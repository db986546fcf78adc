import { type Chain, createChain } from "./chain.ts";
import { addHook, addOverride, addSuite, addTest } from "./collect.ts";
import type { TestContext } from "./context.ts";
import { type FixtureLayer, type FixtureOptions, readLayer } from "./fixtures/define.ts";
import type { FixtureBuilder, Fixtures } from "./fixtures/types.ts";
import { createHook } from "./options.ts";
import type { HookName, Suite, TaskOptions } from "./tasks.ts";

type AddHook<Args extends unknown[]> = (
  fn: (...args: Args) => unknown,
  timeout?: number,
) => void;
type Run = () => Promise<void>;

interface Hooks<Extra> {
  beforeAll: AddHook<[fixtures: Extra, suite: Suite]>;
  afterAll: AddHook<[fixtures: Extra, suite: Suite]>;
  aroundAll: AddHook<[runSuite: Run, fixtures: Extra, suite: Suite]>;
  beforeEach: AddHook<[context: TestContext & Extra, suite: Suite]>;
  afterEach: AddHook<[context: TestContext & Extra, suite: Suite]>;
  aroundEach: AddHook<[runTest: Run, context: TestContext & Extra, suite: Suite]>;
}

type Given<T, Extra> =
  | FixtureBuilder<T, TestContext & Extra>
  | (T extends Function ? never : T);
type With<Extra, Name extends string, T> = TestAPI<Extra & Record<Name, Awaited<T>>>;

/** Extra is what fixtures add to the context. */
export interface TestAPI<Extra = object>
  extends Chain<[context: TestContext & Extra]>, Hooks<Extra> {
  extend<Name extends string, T>(
    name: Name,
    value: Given<T, Extra>,
  ): With<Extra, Name, T>;
  extend<Name extends string, T>(
    name: Name,
    options: FixtureOptions,
    value: Given<T, Extra>,
  ): With<Extra, Name, T>;
  extend<T = object>(fixtures: Fixtures<T, TestContext & Extra>): TestAPI<Extra & T>;
  override<Name extends keyof Extra>(
    name: Name,
    value: Given<Extra[Name] | Promise<Extra[Name]>, Extra>,
  ): this;
  override(fixtures: Fixtures<object, TestContext & Extra>): this;
  scoped(fixtures: Fixtures<object, TestContext & Extra>): this;
  describe: typeof describe;
  suite: typeof describe;
}

export const describe: Chain<[test: TestAPI], []> = createChain((name, options, fn) =>
  addSuite(name, options, fn && (() => (options.each ? fn() : fn(test)))),
);

function createHooks(fixtures: FixtureLayer[]): Hooks<object> {
  const named =
    (name: HookName): AddHook<any> =>
    (fn, timeout) =>
      addHook({ ...createHook(name, fn, timeout), fixtures });
  return {
    beforeAll: named("beforeAll"),
    afterAll: named("afterAll"),
    aroundAll: named("aroundAll"),
    beforeEach: named("beforeEach"),
    afterEach: named("afterEach"),
    aroundEach: named("aroundEach"),
  };
}

export function createTest(flags: TaskOptions, add = addTest): TestAPI {
  const { fixtures = [] } = flags;
  const chain = createChain(add, flags, (more) => createTest(more, add));

  function extend(...args: unknown[]): TestAPI {
    const layer = readLayer(args, fixtures.flat());
    return createTest({ ...flags, fixtures: [...fixtures, layer] }, add);
  }

  function override(...args: unknown[]): unknown {
    const target = fixtures.at(-1);
    if (!target)
      throw new TypeError("There is nothing to override. Call extend() first.");
    addOverride({ target, layer: readLayer(args, fixtures.flat()) });
    return chain;
  }

  const members = { extend, override, scoped: override, describe, suite: describe };
  return Object.assign(chain, members, createHooks(fixtures)) as TestAPI;
}

export const test: TestAPI = createTest({});
export const { beforeAll, afterAll, aroundAll, beforeEach, afterEach, aroundEach } = test;
