import type { Comparison } from "./matchers/matcher.ts";

export class AssertionError extends Error {
  override name = "AssertionError";
  actual: unknown;
  expected: unknown;

  constructor(message: string, comparison: Comparison = {}) {
    super(message);
    this.actual = comparison.actual;
    this.expected = comparison.expected;
  }
}
