import { isAsymmetric, isObject } from "../../shared/kinds.ts";

/**
 * Whether two values are arrays and object literals with the same primitives in the same
 * places. If so, they are equal in every mode. If not, they may be equal all the same.
 */
export function isSamePlainData(a: any, b: any, depth = 8): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || depth === 0) return false;
  const prototype = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b) || isOdd(a) || isOdd(b)) return false;
  if (prototype === Array.prototype) return sameItems(a as [], b as [], depth - 1);
  return prototype === Object.prototype && sameFields(a, b, depth - 1);
}

function isOdd(value: object): boolean {
  return isAsymmetric(value) || Object.getOwnPropertySymbols(value).length > 0;
}

function sameItems(a: unknown[], b: unknown[], depth: number): boolean {
  const { length } = a;
  if (length !== b.length) return false;
  for (let index = 0; index < length; index++) {
    if (!(index in a && index in b) || !isSamePlainData(a[index], b[index], depth))
      return false;
  }
  // With no holes, any further value belongs to a property that is not an index.
  return Object.values(a).length === length && Object.values(b).length === length;
}

function sameFields(a: any, b: any, depth: number): boolean {
  const keys = Object.keys(b);
  let count = 0;
  for (const key in a) {
    if (key !== keys[count++] || !Object.prototype.hasOwnProperty.call(a, key))
      return false;
    if (!isSamePlainData(a[key], b[key], depth)) return false;
  }
  return count === keys.length;
}
