import {
  classOf,
  isAsymmetric,
  isIterable,
  isObject,
  kindOf,
} from "../../shared/kinds.ts";
import { isRecord, sameContents } from "./contents.ts";
import { isSamePlainData } from "./plain-data.ts";
import { type Compare, hasProperties, sameProperties } from "./properties.ts";

/** Answers true or false for the pairs it knows, and undefined for the rest. */
export type Tester = (
  this: { equals: typeof equalsWith },
  received: any,
  expected: any,
  testers: Tester[],
) => boolean | undefined;

/** The rules of toEqual, toStrictEqual and toMatchObject. */
export type EqualityMode = "loose" | "strict" | "subset";

export const customTesters: Tester[] = [];

export function equals(
  received: unknown,
  expected: unknown,
  mode: EqualityMode = "loose",
  testers: Tester[] = customTesters,
): boolean {
  /** The pairs of objects that are being compared right now, outermost first. */
  const trail: { a: object; b: object }[] = [];
  /** A placeholder or a tester may start a walk of its own. These carry the mode there. */
  const forMatchers = mode === "strict" ? [...testers, strictEquality] : testers;
  const forTesters = mode === "subset" ? [...testers, subsetEquality] : forMatchers;

  /** Every pair of values comes through here, at every depth. */
  function compare(a: unknown, b: unknown): boolean {
    const verdict = askSpecialCases(a, b);
    if (verdict !== undefined) return verdict;
    if (Object.is(a, b)) return true;
    if (!isObject(a) || !isObject(b)) return false;
    return descend(a, b);
  }

  /** Goes inside two objects, unless the walk is inside them already. */
  function descend(a: object, b: object): boolean {
    for (const outer of trail) {
      if (outer.a === a && outer.b === b) return true;
      // One side has looped and the other has not. Only a pattern may do that.
      if (mode !== "subset" && (outer.a === a || outer.b === b)) return false;
    }
    trail.push({ a, b });
    const same = compareObjects(a, b, mode, compare);
    trail.pop();
    return same;
  }

  /** A verdict that needs no walk, or undefined if there is none. */
  function askSpecialCases(a: unknown, b: unknown): boolean | undefined {
    const answer = askMatcher(a, b, forMatchers);
    if (answer !== undefined) return answer;
    // The short cut would hide the values inside plain data from a tester.
    if (testers.length === 0) return isSamePlainData(a, b) || undefined;
    for (const tester of testers) {
      const verdict = tester.call({ equals: equalsWith }, a, b, forTesters);
      if (verdict !== undefined) return Boolean(verdict);
    }
    return undefined;
  }

  try {
    return compare(received, expected);
  } catch (error) {
    const isTooDeep = error instanceof RangeError && error.message.includes("call stack");
    // With a short trail, it is a getter or a tester that has called itself.
    if (!isTooDeep || trail.length < 100) throw error;
    throw new RangeError(
      `Cannot compare values nested more than ${trail.length} deep, the limit of the call stack`,
    );
  }
}

function compareObjects(
  a: object,
  b: object,
  mode: EqualityMode,
  compare: Compare,
): boolean {
  if (mode === "subset" && !Array.isArray(b)) return matchPattern(a, b, compare);
  if (kindOf(a) !== kindOf(b)) return false;
  if (mode === "strict" && classOf(a) !== classOf(b)) return false;
  return sameContents(a, b, compare) ?? sameProperties(a, b, mode === "strict", compare);
}

function matchPattern(value: object, pattern: object, compare: Compare): boolean {
  if (isRecord(pattern)) return hasProperties(value, pattern, compare);
  if (kindOf(value) !== kindOf(pattern)) return false;
  return sameContents(value, pattern, compare) ?? hasProperties(value, pattern, compare);
}

function askMatcher(a: unknown, b: unknown, testers: Tester[]): boolean | undefined {
  if (isAsymmetric(b) && !isAsymmetric(a)) return Boolean(b.asymmetricMatch(a, testers));
  if (isAsymmetric(a) && !isAsymmetric(b)) return Boolean(a.asymmetricMatch(b, testers));
  return undefined;
}

/** `this.equals` of testers and custom matchers, with the parameters Vitest gives it. */
export function equalsWith(
  received: unknown,
  expected: unknown,
  testers: Tester[] = [],
  isStrict = false,
): boolean {
  // The walk has the rules of these two built in.
  const others = testers.filter(
    (each) => each !== subsetEquality && each !== iterableEquality,
  );
  const mode = testers.includes(subsetEquality)
    ? "subset"
    : isStrict
      ? "strict"
      : "loose";
  return equals(received, expected, mode, others);
}

/** As in Vitest, classes count everywhere, but undefined properties only inside arrays. */
function strictEquality(a: unknown, b: unknown, testers: Tester[]): boolean | undefined {
  if (!isObject(a) || !isObject(b)) return undefined;
  if (!Array.isArray(a)) return classOf(a) === classOf(b) ? undefined : false;
  const others = testers.filter((each) => each !== strictEquality);
  return equalsWith(a, b, others, true);
}

export function subsetEquality(a: unknown, b: unknown): boolean | undefined {
  return isObject(b) ? equals(a, b, "subset") : undefined;
}

export function iterableEquality(a: unknown, b: unknown): boolean | undefined {
  return isObject(a) && isIterable(a) && !Array.isArray(a) ? equals(a, b) : undefined;
}
