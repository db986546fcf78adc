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
import type { Probe } from "./poll.ts";
import type { Polling } from "./retry.ts";
import type { Subject } from "./run-matcher.ts";
import { type AssertionState, currentState } from "./state.ts";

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

type PollOptions = Partial<Polling> & { message?: string };

export interface Expect extends AsymmetricMatchers {
  <T>(received: T, label?: string): Assertion<void, T>;
  soft<T>(received: T, label?: string): Assertion<void, T>;
  poll<T>(probe: Probe<T>, options?: PollOptions): Assertion<Promise<void>, Awaited<T>>;
  assertions(count: number): void;
  hasAssertions(): void;
  not: AsymmetricMatchers;
  extend(matchers: MatcherTable): void;
  addEqualityTesters(testers: Tester[]): void;
  fail(message?: string): never;
  unreachable(message?: string): never;
}

const statics = { not: {}, extend, addEqualityTesters, fail, unreachable };
const perTest = { soft, poll, assertions, hasAssertions };
export const expect: Expect = Object.assign(begin, statics, perTest) as Expect;

function createSubject(received: unknown, label: string | undefined): Subject {
  const state = currentState();
  if (state) state.count++;
  return { received, label, isNot: false, state };
}

function needState(name: string): AssertionState {
  const state = currentState();
  if (!state) throw new Error(`expect.${name}() works only inside a test`);
  return state;
}

function begin<T>(received: T, label?: string): Assertion<void, T> {
  return createAssertion(createSubject(received, label));
}

function soft<T>(received: T, label?: string): Assertion<void, T> {
  needState("soft");
  return createAssertion({ ...createSubject(received, label), isSoft: true });
}

function poll<T>(
  probe: Probe<T>,
  options: PollOptions = {},
): Assertion<Promise<void>, Awaited<T>> {
  if (typeof probe !== "function") misuse("expect.poll", "a function", probe);
  const { interval = 50, timeout = 1000, message } = options;
  return createAssertion({
    ...createSubject(probe, message),
    polling: { interval, timeout },
  });
}

function assertions(count: number): void {
  if (!Number.isInteger(count) || count < 0)
    misuse("expect.assertions", "a count", count);
  needState("assertions").exactly = { count, site: new Error() };
}

function hasAssertions(): void {
  needState("hasAssertions").atLeastOne = { site: new Error() };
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
