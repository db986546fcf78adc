import { isOwnKey, ownKeys } from "../../shared/kinds.ts";

export type Compare = (received: unknown, expected: unknown) => boolean;

export function sameProperties(
  a: object,
  b: object,
  isStrict: boolean,
  compare: Compare,
): boolean {
  const [keysOfA, keysOfB] = [ownKeys(a), ownKeys(b)];
  let shared = 0;
  for (const key of keysOfA) {
    const value = Reflect.get(a, key);
    if (isOwnKey(b, key)) {
      shared++;
      if (!compare(value, Reflect.get(b, key))) return false;
    } else if (isStrict || value !== undefined) {
      return false;
    }
  }
  if (shared === keysOfB.length) return true;
  return (
    !isStrict &&
    keysOfB.every((key) => isOwnKey(a, key) || Reflect.get(b, key) === undefined)
  );
}

/** Inherited properties count here, so a pattern can name a class's getter. */
export function hasProperties(value: object, pattern: object, compare: Compare): boolean {
  return ownKeys(pattern).every(
    (key) => key in value && compare(Reflect.get(value, key), Reflect.get(pattern, key)),
  );
}
