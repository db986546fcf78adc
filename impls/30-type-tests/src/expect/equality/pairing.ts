import { groupByHash } from "./buckets.ts";

/** Whether each item on the left can be given a partner of its own on the right. */
export function canPairUp<T>(
  left: T[],
  right: T[],
  fits: (a: T, b: T) => boolean,
): boolean {
  /** For each index on the right, the index on the left that has taken it. */
  const takenBy = new Map<number, number>();
  const free = new Set(right.keys());
  let bucketOf: ReturnType<typeof groupByHash> | undefined;

  /** Every free partner, the likeliest first. */
  function* partnersFor(seeker: number): Generator<number> {
    // Until the order has proved to differ, we bet that it does not.
    if (!bucketOf && free.has(seeker)) yield seeker;
    const bucket = (bucketOf ??= groupByHash(right))(left[seeker]);
    for (const index of bucket) {
      if (free.has(index)) yield index;
      else bucket.delete(index);
    }
    yield* free;
  }

  function place(seeker: number, asked: Set<number>): boolean {
    const suits = (index: number): boolean => fits(left[seeker]!, right[index]!);
    for (const index of partnersFor(seeker)) {
      if (!suits(index)) continue;
      free.delete(index);
      takenBy.set(index, seeker);
      return true;
    }
    // Nothing free fits, but an earlier item might do as well with another partner.
    for (const [index, holder] of takenBy) {
      if (asked.has(index) || !suits(index)) continue;
      asked.add(index);
      if (!place(holder, asked)) continue;
      takenBy.set(index, seeker);
      return true;
    }
    return false;
  }

  return left.every((_, index) => place(index, new Set()));
}
