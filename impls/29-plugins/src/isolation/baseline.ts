// A test may replace any built-in, so this file uses only what it took at start-up,
// and plain loops.
const { ownKeys, getOwnPropertyDescriptor, defineProperty, deleteProperty } = Reflect;
const { getPrototypeOf, setPrototypeOf, isExtensible } = Reflect;
const { create, is } = Object;

/** An object as it was before any test could touch it. */
export interface Baseline {
  target: object;
  prototype: object | null;
  wasExtensible: boolean;
  /** A null descriptor marks a key that the runtime changes by itself. */
  descriptors: Record<PropertyKey, PropertyDescriptor | null>;
  keys: PropertyKey[];
}

export function takeBaseline(
  target: object,
  isIgnored: (key: PropertyKey) => boolean,
): Baseline {
  const keys = ownKeys(target);
  const descriptors = create(null);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    descriptors[key] = isIgnored(key) ? null : getOwnPropertyDescriptor(target, key);
  }
  const prototype = getPrototypeOf(target);
  return { target, prototype, wasExtensible: isExtensible(target), descriptors, keys };
}

/** Puts the object back as it was. Returns false if that is impossible. */
export function restoreBaseline({
  target,
  prototype,
  wasExtensible,
  descriptors,
  keys,
}: Baseline): boolean {
  if (isExtensible(target) !== wasExtensible) return false;
  if (getPrototypeOf(target) !== prototype && !setPrototypeOf(target, prototype))
    return false;

  const present = ownKeys(target);
  for (let index = 0; index < present.length; index++) {
    const key = present[index]!;
    if (!(key in descriptors) && !deleteProperty(target, key)) return false;
  }
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    const before = descriptors[key];
    if (!before || isSame(before, getOwnPropertyDescriptor(target, key))) continue;
    if (!defineProperty(target, key, before)) return false;
  }
  return true;
}

function isSame(a: PropertyDescriptor, b: PropertyDescriptor | undefined): boolean {
  return (
    b !== undefined &&
    is(a.value, b.value) &&
    a.get === b.get &&
    a.set === b.set &&
    a.writable === b.writable &&
    a.enumerable === b.enumerable &&
    a.configurable === b.configurable
  );
}
