import { misuse } from "../shared/errors.ts";
import { AssertionError } from "./assertion-error.ts";
import {
  addMethod,
  type Assertion,
  createAssertion,
  type Matchers,
} from "./assertion.ts";
import {
  AsymmetricMatcher,
  type AsymmetricTest,
  asymmetricTests,
  toAsymmetricTest,
} from "./asymmetric.ts";
import { customTesters, type Tester } from "./equality/equals.ts";
import { builtInMatchers } from "./matchers/index.ts";
import type { MatcherTable } from "./matchers/matcher.ts";

type Tests = typeof asymmetricTests;
// They return `any`, so that they fit wherever an expected value does.
type BuiltInFactories = {
  [Name in keyof Tests]: (...args: Parameters<Tests[Name]>) => any;
};

export interface AsymmetricMatchers
  extends
    BuiltInFactories,
    Matchers<any>,
    Pick<Assertion<any>, "toBeOneOf" | "toSatisfy"> {}

export interface Expect extends AsymmetricMatchers {
  <T>(received: T, label?: string): Assertion<void, T>;
  not: AsymmetricMatchers;
  extend(matchers: MatcherTable): void;
  addEqualityTesters(testers: Tester[]): void;
  fail(message?: string): never;
  unreachable(message?: string): never;
}

const statics = { not: {}, extend, addEqualityTesters, fail, unreachable };
export const expect: Expect = Object.assign(begin, statics) as Expect;

function begin<T>(received: T, label?: string): Assertion<void, T> {
  return createAssertion({ received, label, isNot: false });
}

function extend(matchers: MatcherTable): void {
  for (const [name, matcher] of Object.entries(matchers)) {
    if (typeof matcher !== "function")
      misuse(`The matcher ${name}`, "a function", matcher);
    addMethod(name, matcher);
    addFactory(name, (args, isNot) => toAsymmetricTest(name, matcher, args, isNot));
  }
}

function addFactory(
  name: string,
  makeTest: (args: unknown[], isNot: boolean) => AsymmetricTest,
): void {
  for (const isNot of [false, true]) {
    Reflect.set(isNot ? expect.not : expect, name, (...args: unknown[]) => {
      return new AsymmetricMatcher(name, args, isNot, makeTest(args, isNot));
    });
  }
}

function addEqualityTesters(testers: Tester[]): void {
  if (!Array.isArray(testers) || testers.some((tester) => typeof tester !== "function")) {
    misuse("expect.addEqualityTesters", "an array of functions", testers);
  }
  customTesters.push(...testers);
}

function fail(message = "expect.fail() was called"): never {
  throw new AssertionError(message);
}

function unreachable(message?: string): never {
  fail(`Expected ${message ? `"${message}"` : "this line"} not to be reached`);
}

extend(builtInMatchers);
for (const [name, makeTest] of Object.entries(asymmetricTests)) {
  addFactory(name, (args) => Reflect.apply(makeTest, undefined, args));
}
