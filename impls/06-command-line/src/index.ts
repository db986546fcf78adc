export type { Assertion, Matchers } from "./expect/assertion.ts";
export type { Tester } from "./expect/equality.ts";
export { expect } from "./expect/expect.ts";
export type { Matcher, MatcherContext, MatcherResult } from "./expect/matcher.ts";
export { runTests, type TestResult, type TestSummary } from "./run-tests.ts";
export { afterAll, afterEach, beforeAll, beforeEach } from "./suite/api.ts";
export { describe, describe as suite, test, test as it } from "./suite/api.ts";
export { clearTests } from "./suite/collect.ts";
export type { TestContext, TestFunction } from "./suite/tasks.ts";
