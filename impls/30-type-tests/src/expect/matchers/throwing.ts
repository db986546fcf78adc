import { misuse } from "../../shared/errors.ts";
import { format } from "../../shared/format.ts";
import { equals } from "../equality/equals.ts";
import { isPattern, matchesText } from "./contents.ts";
import type { MatcherContext, MatcherResult } from "./matcher.ts";

/** The value is boxed, since `throw undefined` is a throw too. */
export function catchFrom(
  fn: unknown,
  { promise }: MatcherContext,
): { thrown: unknown } | null {
  if (promise === "rejects") return { thrown: fn };
  if (promise === "resolves" && typeof fn !== "function") return null;
  if (typeof fn !== "function") misuse("toThrow", "a function to call", fn);
  try {
    fn();
    return null;
  } catch (thrown) {
    return { thrown };
  }
}

function fits(thrown: unknown, expected: unknown): boolean {
  if (expected === undefined) return true;
  if (typeof expected === "function") return thrown instanceof expected;
  if (!isPattern(expected)) return equals(thrown, expected);
  const message: unknown = typeof thrown === "string" ? thrown : Object(thrown).message;
  return typeof message === "string" && matchesText(message, expected);
}

function describeExpected(expected: unknown): string {
  if (expected === undefined) return "an error";
  if (typeof expected === "function") return `an instance of ${expected.name}`;
  return isPattern(expected)
    ? `a message matching ${format(expected)}`
    : format(expected);
}

function toThrow(
  this: MatcherContext,
  received: unknown,
  expected?: unknown,
): MatcherResult {
  const caught = catchFrom(received, this);
  const message = (): string => {
    const wanted = `${this.isNot ? "not to" : "to"} throw ${describeExpected(expected)}`;
    const outcome = caught ? `it threw ${format(caught.thrown)}` : "nothing was thrown";
    return `Expected the code ${wanted}, but ${outcome}`;
  };
  return { pass: caught !== null && fits(caught.thrown, expected), message };
}

export const throwMatchers = { toThrow, toThrowError: toThrow };
