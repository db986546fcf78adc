import { isRecord } from "./equal-contents.ts";
import { equals, type Mode } from "./equality.ts";
import { formatInFull } from "./format.ts";
import { isAsymmetric, isObject, kindOf, ownKeys } from "./kinds.ts";

export interface Sides {
  actual: string;
  expected: string;
}

/** Prints two values so that they differ only where the matcher says they do. */
export function sideBySide(actual: unknown, expected: unknown, mode?: Mode): Sides {
  if (typeof actual === "string" && typeof expected === "string")
    return { actual, expected };
  const shown = mode ? align(actual, expected, mode, 10) : actual;
  return { actual: formatInFull(shown), expected: formatInFull(expected) };
}

/** A copy of `actual`, in which each part that passes is swapped for the expected one. */
function align(actual: any, expected: any, mode: Mode, depth: number): unknown {
  try {
    if (equals(actual, expected, mode)) return expected;
    if (depth === 0 || !canOpen(actual) || kindOf(actual) !== kindOf(expected))
      return actual;
    if (!canOpen(expected)) return actual;
    const isArray = Array.isArray(actual);
    const isPattern = mode === "subset" && !isArray;
    const copy = isArray
      ? []
      : Object.create(Object.getPrototypeOf(isPattern ? expected : actual));
    for (const key of ownKeys(isPattern ? expected : actual)) {
      if (!(key in actual)) continue;
      const value = align(actual[key], expected[key], mode, depth - 1);
      Object.defineProperty(copy, key, { value, enumerable: true });
    }
    return copy;
  } catch {
    return actual;
  }
}

function canOpen(value: unknown): boolean {
  return (
    Array.isArray(value) || (isObject(value) && isRecord(value) && !isAsymmetric(value))
  );
}
