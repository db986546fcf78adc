import { misuse } from "../shared/errors.ts";
import { AssertionError } from "./assertion-error.ts";
import { addMethod, type Assertion, createAssertion } from "./assertion.ts";
import { builtInMatchers } from "./matchers/index.ts";
import type { MatcherTable } from "./matchers/matcher.ts";

export interface Expect {
  <T>(received: T, label?: string): Assertion<void, T>;
  extend(matchers: MatcherTable): void;
  fail(message?: string): never;
  unreachable(message?: string): never;
}

export const expect: Expect = Object.assign(begin, { extend, fail, unreachable });

function begin<T>(received: T, label?: string): Assertion<void, T> {
  return createAssertion({ received, label, isNot: false });
}

function extend(matchers: MatcherTable): void {
  for (const [name, matcher] of Object.entries(matchers)) {
    if (typeof matcher !== "function")
      misuse(`The matcher ${name}`, "a function", matcher);
    addMethod(name, matcher);
  }
}

function fail(message = "expect.fail() was called"): never {
  throw new AssertionError(message);
}

function unreachable(message?: string): never {
  fail(`Expected ${message ? `"${message}"` : "this line"} not to be reached`);
}

extend(builtInMatchers);
