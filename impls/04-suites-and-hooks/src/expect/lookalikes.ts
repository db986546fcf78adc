import { isObject } from "./kinds.ts";

/** Sorts items into heaps by their looks. For a value, it gives the indexes in its heap. */
export function sortByLooks(items: unknown[]): (value: unknown) => Set<number> {
  /** A large number for each primitive, scattered so that sums seldom coincide. */
  const weights = new Map<unknown, number>([[undefined, 0]]);

  /** The sum of the primitives near the top of a value, so their order does not count. */
  function weigh(value: unknown, depth = 3): number {
    if (!isObject(value)) {
      if (!weights.has(value))
        weights.set(value, ((Math.sin(weights.size) * 2 ** 45) % 2 ** 25) | 0);
      return weights.get(value)!;
    }
    const parts = depth > 0 ? partsOf(value) : [];
    let sum = 0;
    for (let index = 0; index < parts.length && index < 32; index++)
      sum += weigh(parts[index], depth - 1);
    return sum;
  }

  const heaps = new Map<number, Set<number>>();
  items.forEach((item, index) => {
    const weight = weigh(item);
    heaps.set(weight, (heaps.get(weight) ?? new Set<number>()).add(index));
  });
  return (value) => heaps.get(weigh(value)) ?? new Set();
}

function partsOf(value: object): unknown[] {
  if (Array.isArray(value)) return value;
  try {
    if (value instanceof Date) return [value.getTime()];
    if (value instanceof Set || value instanceof Map) return [...value];
    return ArrayBuffer.isView(value) ? [] : Object.values(value);
  } catch {
    // Looks are only a hint, and the comparison will meet this getter if it matters.
    return [];
  }
}
