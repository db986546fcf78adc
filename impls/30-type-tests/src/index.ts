import { chaiSpyPlugin } from "./compat/chai-spies.ts";
import { extend, getState, setState } from "./compat/expect-state.ts";
import type { MethodsOf } from "./expect/assertion.ts";
import { chaiPlugins } from "./expect/chai.ts";
import { expect } from "./expect/expect.ts";
import { observePauses } from "./expect/retry.ts";
import { useStateFinder } from "./expect/state.ts";
import { advanceIfFake } from "./mock/fake-clock.ts";
import { spyMatchers } from "./mock/matchers.ts";
import { withoutSpies } from "./mock/patch.ts";
import { resetBeforeTest } from "./mock/vi.ts";
import { libraryLoader } from "./shared/libraries.ts";
import { inlineMatchers } from "./snapshot/inline-matchers.ts";
import { snapshotMatchers } from "./snapshot/matchers.ts";
import { addSnapshotSerializer } from "./snapshot/serialize.ts";
import { onTestStart, runningState } from "./suite/running.ts";

export type { Assertion, Matchers } from "./expect/assertion.ts";
export { assert, chai, should } from "./expect/chai.ts";
export type { Tester } from "./expect/equality/equals.ts";
export { expect, type Expect as ExpectStatic } from "./expect/expect.ts";
export type {
  Matcher,
  MatcherContext,
  MatcherResult,
} from "./expect/matchers/matcher.ts";
export { assertType, expectTypeOf } from "./expect/type-tests.ts";
export type { Mock, Mocked, MockInstance } from "./mock/types.ts";
export type { Mocked as MockedClass, Mocked as MockedObject } from "./mock/types.ts";
export type { Mocked as MockedFunction } from "./mock/types.ts";
export { vi, vi as vitest } from "./mock/vi.ts";
export type { Reporter } from "./shared/reporter.ts";
export { runTests, type TestResult, type TestSummary } from "./suite/run-script.ts";
export { inject, type ProvidedContext } from "./shared/settings.ts";
export { afterAll, afterEach, beforeAll, beforeEach } from "./suite/api.ts";
export { aroundAll, aroundEach, type TestAPI } from "./suite/api.ts";
export { describe, describe as suite, test, test as it } from "./suite/api.ts";
export { bench } from "./bench/bench.ts";
export { clearTests } from "./suite/collect.ts";
export { onTestFailed, onTestFinished, type TestContext } from "./suite/context.ts";
export type { TestFunction } from "./suite/tasks.ts";
export { TestRunner } from "./compat/test-runner.ts";

// The parts know little of each other. This is where they are put together.

type AddedMatchers = typeof spyMatchers & typeof snapshotMatchers & typeof inlineMatchers;

declare module "./expect/assertion.ts" {
  // oxlint-disable-next-line no-unused-vars
  interface Assertion<R, T> extends MethodsOf<AddedMatchers, R> {}
}

declare module "./expect/expect.ts" {
  interface Expect {
    addSnapshotSerializer: typeof addSnapshotSerializer;
    getState: typeof getState;
    setState: typeof setState;
  }
}

useStateFinder(runningState);

expect.extend(spyMatchers);
onTestStart(resetBeforeTest);
observePauses(advanceIfFake);
libraryLoader.around = withoutSpies;

expect.extend(snapshotMatchers);
expect.extend(inlineMatchers);
expect.addSnapshotSerializer = addSnapshotSerializer;

Object.assign(expect, { extend, getState, setState });
chaiPlugins.push(chaiSpyPlugin);
