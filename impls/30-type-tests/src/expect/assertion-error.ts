import type { Sides } from "../shared/results.ts";
import { sideBySide } from "./equality/side-by-side.ts";
import type { Comparison } from "./matchers/matcher.ts";

export class AssertionError extends Error {
  override name = "AssertionError";
  actual: unknown;
  expected: unknown;
  /** Printed at once: by the time of the report, a hook may have changed the values. */
  sides: Sides | undefined;

  constructor(message: string, comparison: Comparison = {}) {
    super(message);
    this.actual = comparison.actual;
    this.expected = comparison.expected;
    this.sides = sidesOf(comparison);
  }
}

/** A fault in the test itself, which test.fails must not take for the known bug. */
export class InvalidTestError extends Error {}

/** Works on the errors of node:assert too, which have `actual` and `expected`. */
export function sidesOf({
  actual,
  expected,
  mode,
  sides,
}: Comparison): Sides | undefined {
  if (actual === undefined && expected === undefined) return undefined;
  return sides ?? sideBySide(actual, expected, mode);
}

/** Gives an error the stack of an earlier moment, when the test's code was on it. */
export function withStackOf(site: Error, error: Error): Error {
  const frames = site.stack?.split("\n").slice(1) ?? [];
  error.stack = [`${error.name}: ${error.message}`, ...frames].join("\n");
  return error;
}
