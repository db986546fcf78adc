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

/** Gives an error the stack of an earlier moment, when the test's code was on it. */
export function withStackOf(site: Error, error: Error): Error {
  const frames = site.stack?.split("\n").slice(1) ?? [];
  error.stack = [`${error.name}: ${error.message}`, ...frames].join("\n");
  return error;
}
