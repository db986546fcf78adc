const tagOf = (value: object): string => Object.prototype.toString.call(value);

/** Node's isDeepStrictEqual, which `same` in the checks is built on. */
export function isDeepStrictEqual(a: unknown, b: unknown): boolean {
  return compare(a, b, []);
}

function compare(a: any, b: any, trail: [object, object][]): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (tagOf(a) !== tagOf(b)) return false;
  if (trail.some(([left, right]) => left === a && right === b)) return true;

  const same = (x: unknown, y: unknown): boolean => compare(x, y, [...trail, [a, b]]);
  const [keys, otherKeys] = [keysOf(a), keysOf(b)];
  if (keys.length !== otherKeys.length) return false;
  if (!keys.every((key) => otherKeys.includes(key) && same(a[key], b[key]))) return false;
  if (a instanceof Map || a instanceof Set) return pairUp([...a], [...b], same);
  const hidden = hiddenIn(b);
  return hiddenIn(a).every((value, index) => same(value, hidden[index]));
}

function keysOf(value: object): PropertyKey[] {
  return Reflect.ownKeys(value).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
}

/** What a value holds besides its enumerable properties. */
function hiddenIn(value: object): unknown[] {
  if (Array.isArray(value)) return [value.length];
  if (value instanceof Error) return [value.name, value.message, value.cause];
  if (value instanceof RegExp) return [String(value), value.lastIndex];
  if (value instanceof ArrayBuffer) return [new Uint8Array(value)];
  const isBoxed = [Date, Number, String, Boolean].some((type) => value instanceof type);
  return isBoxed ? [value.valueOf()] : [];
}

function pairUp(
  left: unknown[],
  right: unknown[],
  same: (a: unknown, b: unknown) => boolean,
): boolean {
  for (const item of left) {
    const index = right.findIndex((other) => same(item, other));
    if (index < 0) return false;
    right.splice(index, 1);
  }
  return right.length === 0;
}
