import { misuse } from "../../shared/errors.ts";
import { format } from "../../shared/format.ts";
import { isObject } from "../../shared/kinds.ts";
import type { Sides } from "../../shared/results.ts";
import {
  customTesters,
  type EqualityMode,
  equalsWith,
  type Tester,
} from "../equality/equals.ts";
import { utils } from "./utils.ts";

export interface Comparison {
  actual?: unknown;
  expected?: unknown;
  /** The rules they were compared by, if it was a deep comparison. */
  mode?: EqualityMode;
  sides?: Sides;
}

export interface MatcherResult extends Comparison {
  /** Whether the claim holds. A matcher never flips this for `.not`. */
  pass: boolean;
  message: () => string;
}

export interface MatcherContext {
  isNot: boolean;
  promise: "" | "resolves" | "rejects";
  soft?: boolean;
  poll?: boolean;
  equals: typeof equalsWith;
  customTesters: Tester[];
  utils: typeof utils;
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

export function createMatcherContext(
  isNot: boolean,
  promise: MatcherContext["promise"] = "",
  task?: unknown,
): MatcherContext {
  // What a task is, only the runner knows. It adds that member to the type.
  const context = { isNot, promise, equals: equalsWith, customTesters, utils, task };
  return context as MatcherContext;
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

export function checkResult(name: string, result: unknown): MatcherResult {
  if (isObject(result) && "pass" in result) return result as MatcherResult;
  return misuse(name, "its function to return { pass, message }", result);
}
