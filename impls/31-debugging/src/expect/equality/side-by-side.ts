import { formatInFull } from "../../shared/format.ts";
import { isAsymmetric, isObject, kindOf, ownKeys } from "../../shared/kinds.ts";
import type { Sides } from "../../shared/results.ts";
import { isRecord } from "./contents.ts";
import { type EqualityMode, equals } from "./equals.ts";

/** Prints two values so that they differ only where the matcher says they do. */
export function sideBySide(
  actual: unknown,
  expected: unknown,
  mode?: EqualityMode,
): Sides {
  if (typeof actual === "string" && typeof expected === "string")
    return { actual, expected };
  const shown = mode ? align(actual, expected, mode, 10) : actual;
  return { actual: formatInFull(shown), expected: formatInFull(expected) };
}

/** A copy of `actual`, in which each part that passes is swapped for the expected one. */
function align(actual: any, expected: any, mode: EqualityMode, depth: number): unknown {
  try {
    if (equals(actual, expected, mode)) return expected;
    const isAlike = canOpen(actual) && kindOf(actual) === kindOf(expected);
    // A pattern may pick its properties from anything, such as a Request or an error.
    const isPicked = mode === "subset" && isObject(actual) && !Array.isArray(expected);
    return canOpen(expected) && (isAlike || isPicked) && depth > 0
      ? alignMembers(actual, expected, mode, depth - 1)
      : actual;
  } catch {
    return actual;
  }
}

function alignMembers(
  actual: any,
  expected: any,
  mode: EqualityMode,
  depth: number,
): unknown {
  if (Array.isArray(expected)) {
    return actual.map((item: unknown, index: number) =>
      align(item, expected[index], mode, depth),
    );
  }
  const model = mode === "subset" ? expected : actual;
  const copy = Object.create(Object.getPrototypeOf(model));
  for (const key of new Set([...ownKeys(model), ...ownKeys(expected)])) {
    const isBlank =
      mode === "loose" && actual[key] === undefined && expected[key] === undefined;
    if (!(key in (isBlank ? expected : actual))) continue;
    const value = align(actual[key], expected[key], mode, depth);
    Object.defineProperty(copy, key, { value, enumerable: true });
  }
  return copy;
}

function canOpen(value: unknown): boolean {
  return (
    Array.isArray(value) || (isObject(value) && isRecord(value) && !isAsymmetric(value))
  );
}
