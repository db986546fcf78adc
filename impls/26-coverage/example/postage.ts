export function postage(grams: number, isAbroad: boolean): number {
  if (grams <= 0) {
    throw new RangeError("A parcel must weigh something");
  }
  const base = grams < 1000 ? 3 : 7;
  return isAbroad ? base * 2 : base;
}
