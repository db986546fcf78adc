import { useStateFinder } from "./expect/state.ts";
import { runningState } from "./suite/running.ts";

export type { Assertion, Matchers } from "./expect/assertion.ts";
export type { Tester } from "./expect/equality/equals.ts";
export { expect } from "./expect/expect.ts";
export type {
  Matcher,
  MatcherContext,
  MatcherResult,
} from "./expect/matchers/matcher.ts";
export type { Reporter } from "./shared/reporter.ts";
export { runTests, type TestResult, type TestSummary } from "./suite/run-script.ts";
export { afterAll, afterEach, beforeAll, beforeEach } from "./suite/api.ts";
export { describe, describe as suite, test, test as it } from "./suite/api.ts";
export { clearTests } from "./suite/collect.ts";
export type { TestContext, TestFunction } from "./suite/tasks.ts";

// The parts know little of each other. This is where they are put together.

useStateFinder(runningState);
