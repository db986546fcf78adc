import { isObject } from "../../shared/kinds.ts";

/** Sorts items into buckets by a hash. For a value, it gives the indexes in its bucket. */
export function groupByHash(items: unknown[]): (value: unknown) => Set<number> {
  /** A large number for each primitive, scattered so that sums seldom coincide. */
  const hashes = new Map<unknown, number>([[undefined, 0]]);

  /** The sum of the primitives near the top of a value, so their order does not count. */
  function hash(value: unknown, depth = 3): number {
    if (!isObject(value)) {
      if (!hashes.has(value))
        hashes.set(value, ((Math.sin(hashes.size) * 2 ** 45) % 2 ** 25) | 0);
      return hashes.get(value)!;
    }
    const parts = depth > 0 ? partsOf(value) : [];
    let sum = 0;
    for (let index = 0; index < parts.length && index < 32; index++)
      sum += hash(parts[index], depth - 1);
    return sum;
  }

  const buckets = new Map<number, Set<number>>();
  items.forEach((item, index) => {
    const key = hash(item);
    buckets.set(key, (buckets.get(key) ?? new Set<number>()).add(index));
  });
  return (value) => buckets.get(hash(value)) ?? new Set();
}

function partsOf(value: object): unknown[] {
  if (Array.isArray(value)) return value;
  try {
    if (value instanceof Date) return [value.getTime()];
    if (value instanceof Set || value instanceof Map) return [...value];
    return ArrayBuffer.isView(value) ? [] : Object.values(value);
  } catch {
    // A hash is only a hint, and the comparison will meet this getter if it matters.
    return [];
  }
}
