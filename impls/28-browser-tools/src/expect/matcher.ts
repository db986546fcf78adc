import type { Task } from "../suite/tasks.ts";
import type { Comparison } from "./assertion-error.ts";
import { customTesters, equalsWith, type Tester } from "./equality.ts";
import { format } from "./format.ts";
import { isObject } from "./kinds.ts";
import { utils } from "./utils.ts";

export interface MatcherResult extends Comparison {
  /** Whether the claim holds. A matcher never flips this for `.not`. */
  pass: boolean;
  message: () => string;
}

export interface MatcherContext {
  isNot: boolean;
  promise: "" | "resolves" | "rejects";
  equals: typeof equalsWith;
  customTesters: Tester[];
  utils: typeof utils;
  /** The test, or the suite whose hook is running. */
  task?: Task;
  /** For inline snapshots: its stack shows where the matcher was named. */
  site?: Error;
}

// `any`, so that each matcher can name the types of its own parameters.
export type Matcher = (
  this: MatcherContext,
  received: any,
  ...args: any[]
) => MatcherResult | PromiseLike<MatcherResult>;

export type MatcherTable = Record<string, Matcher>;

export function createContext(
  isNot: boolean,
  promise: MatcherContext["promise"] = "",
): MatcherContext {
  return { isNot, promise, equals: equalsWith, customTesters, utils };
}

/** A result whose message reads "Expected 1 to …" or "Expected 1 not to …". */
export function claim(
  received: unknown,
  pass: boolean,
  text: () => string,
): MatcherResult {
  const to = pass ? "not to" : "to";
  return { pass, message: () => `Expected ${format(received)} ${to} ${text()}` };
}

/** Misuse is thrown, never returned, so that `.not` cannot turn it into a pass. */
export function misuse(name: string, needs: string, value: unknown): never {
  throw new TypeError(`${name} needs ${needs}, but received ${format(value)}`);
}

export function checkResult(name: string, result: unknown): MatcherResult {
  if (isObject(result) && "pass" in result) return result as MatcherResult;
  return misuse(name, "its function to return { pass, message }", result);
}
