export type { Assertion, Matchers } from "./expect/assertion.ts";
export type { Tester } from "./expect/equality/equals.ts";
export { expect } from "./expect/expect.ts";
export type {
  Matcher,
  MatcherContext,
  MatcherResult,
} from "./expect/matchers/matcher.ts";

export type TestFunction = () => unknown;

export interface TestResult {
  name: string;
  status: "passed" | "failed";
  error?: Error;
}

export interface TestSummary {
  total: number;
  passed: number;
  failed: number;
  results: TestResult[];
}

interface Test {
  name: string;
  fn: TestFunction;
}

const tests: Test[] = [];

export function test(name: string, fn: TestFunction): void {
  tests.push({ name, fn });
}

export const it = test;

export function clearTests(): void {
  tests.length = 0;
}

export async function runTests(): Promise<TestSummary> {
  const results: TestResult[] = [];
  for (const registered of tests) {
    const result = await runTest(registered);
    printResult(result);
    results.push(result);
  }
  const summary = summarize(results);
  printSummary(summary);
  return summary;
}

async function runTest({ name, fn }: Test): Promise<TestResult> {
  try {
    await fn();
    return { name, status: "passed" };
  } catch (thrown) {
    return { name, status: "failed", error: toError(thrown) };
  }
}

function toError(thrown: unknown): Error {
  try {
    return thrown instanceof Error ? thrown : new Error(String(thrown));
  } catch {
    // String() itself throws on an object that has no prototype.
    return new Error("A value that cannot be printed was thrown");
  }
}

function summarize(results: TestResult[]): TestSummary {
  const passed = results.filter(({ status }) => status === "passed").length;
  return { total: results.length, passed, failed: results.length - passed, results };
}

function printResult({ name, status, error }: TestResult): void {
  console.log(`  ${status === "passed" ? "✓" : "✗"} ${name}`);
  if (error) console.log(`    Error: ${error.message}`);
}

function printSummary({ passed, failed, total }: TestSummary): void {
  console.log(`\nTests: ${passed} passed, ${failed} failed, ${total} total`);
}
