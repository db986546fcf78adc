// Vitest's names for types that a test file imports. The build adds them to index.d.ts.
import type { Assertion } from "./expect/assertion.ts";
import type { MatcherResult } from "./expect/matchers/matcher.ts";
import type { assertType } from "./expect/type-tests.ts";
import type { MockRecord, Procedure } from "./mock/types.ts";
import type { addSnapshotSerializer } from "./snapshot/serialize.ts";
import type { describe } from "./suite/api.ts";
import type { TestContext } from "./suite/context.ts";
import type { TaskDetails } from "./suite/task-details.ts";

export type { ExpectTypeOf } from "expect-type";
export type { AsymmetricMatchers as AsymmetricMatchersContaining } from "./expect/expect.ts";
export type {
  MatcherContext as MatcherState,
  MatcherResult as SyncMatcherResult,
  MatcherTable as MatchersObject,
} from "./expect/matchers/matcher.ts";
export type { Vi as VitestUtils } from "./mock/vi.ts";
export type {
  Suite as RunnerTestSuite,
  SuiteFunction as SuiteFactory,
  Task as RunnerTask,
  TaskOptions as SuiteOptions,
  TaskOptions as TestOptions,
  Test as RunnerTestCase,
} from "./suite/tasks.ts";

export type AssertType = typeof assertType;
export type AsyncMatcherResult = Promise<MatcherResult>;
export type JestAssertion<R = void, T = unknown> = Assertion<R, T>;
export type MockContext<T = Procedure> = MockRecord<T>;
export type MockResult<T = any> = MockRecord["results"][number] & { value: T };
export type MockSettledResult<T = any> = MockRecord["settledResults"][number] & {
  value: T;
};
export type OnTestFailedHandler = Parameters<TestContext["onTestFailed"]>[0];
export type OnTestFinishedHandler = Parameters<TestContext["onTestFinished"]>[0];
export type RunMode = TaskDetails["mode"];
export type RunnerTestFile = TaskDetails["file"];
export type SnapshotSerializer = Parameters<typeof addSnapshotSerializer>[0];
export type SuiteAPI = typeof describe;
export type {
  TestError,
  TestError as SerializedError,
  UserConsoleLog,
} from "./reporters/vitest-tasks.ts";
export interface TaskMeta extends Record<string, any> {}

// Any of Chai's words may follow expect(…), and not only `to`.
declare module "./expect/assertion.ts" {
  // oxlint-disable-next-line no-unused-vars
  interface Assertion<R, T> extends Omit<Chai.Assertion, "not"> {}
}
