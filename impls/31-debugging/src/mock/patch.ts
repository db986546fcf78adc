import { isMockFunction } from "./state.ts";

type Patch = Pick<PropertyDescriptor, "value" | "get" | "set">;

interface Patched {
  /** Undefined if the property was inherited. */
  own: PropertyDescriptor | undefined;
  found: PropertyDescriptor;
  patches: Set<Patch>;
}

const patched = new WeakMap<object, Map<PropertyKey, Patched>>();
const undoers = new Map<() => void, [object, PropertyKey, Patched]>();

export function restoreAllMocks(): void {
  for (const undo of [...undoers.keys()].reverse()) undo();
}

/** Replaces a property's value, getter or setter. Returns the way to undo that. */
export function patch(owner: object, key: PropertyKey, change: Patch): () => void {
  const properties = patched.get(owner) ?? new Map<PropertyKey, Patched>();
  const own = Object.getOwnPropertyDescriptor(owner, key);
  // If the test has assigned over an earlier spy, what it assigned is the original now.
  const isFresh =
    !properties.has(key) || (own && "value" in own && !isMockFunction(own.value));
  const fresh = { own, found: findDescriptor(owner, key), patches: new Set<Patch>() };
  // A proxy may describe a method without its value.
  if ("value" in fresh.found) fresh.found.value ??= Reflect.get(owner, key);
  const property = isFresh ? fresh : properties.get(key)!;
  if (
    !Reflect.defineProperty(owner, key, describe(property, [...property.patches, change]))
  ) {
    throw new TypeError(`Cannot spy on ${String(key)}: the property cannot be redefined`);
  }
  property.patches.add(change);
  patched.set(owner, properties.set(key, property));

  // Rebuilt from the patches that remain, so they can be undone in any order.
  function undo(): void {
    if (!undoers.delete(undo)) return;
    property.patches.delete(change);
    if (property.patches.size === 0) properties.delete(key);
    if (property.patches.size === 0 && !property.own) Reflect.deleteProperty(owner, key);
    else Reflect.defineProperty(owner, key, describe(property, [...property.patches]));
  }
  undoers.set(undo, [owner, key, property]);
  return undo;
}

/** Lifts every spy for a moment, for work of the runner's own that they would break. */
export function withoutSpies<T>(work: () => T): T {
  const places = Array.from(undoers.values(), ([owner, key, { own }]) => {
    return { owner, key, own, spied: Object.getOwnPropertyDescriptor(owner, key) };
  });
  function show(side: "own" | "spied"): void {
    for (const { owner, key, [side]: descriptor } of places) {
      if (descriptor) Reflect.defineProperty(owner, key, descriptor);
      else Reflect.deleteProperty(owner, key);
    }
  }
  show("own");
  try {
    return work();
  } finally {
    show("spied");
  }
}

function describe({ own, found }: Patched, patches: Patch[]): PropertyDescriptor {
  const merged = Object.assign({}, found, ...patches, own ? {} : { configurable: true });
  if (!merged.get && !merged.set) return merged;
  // A descriptor has a value or accessors, never both.
  const { value, writable: _writable, ...rest } = merged;
  return { get: () => value, set: undefined, ...rest };
}

export function findDescriptor(owner: object, key: PropertyKey): PropertyDescriptor {
  for (let layer = owner; layer; layer = Object.getPrototypeOf(layer)) {
    const descriptor = Object.getOwnPropertyDescriptor(layer, key);
    if (descriptor) return descriptor;
  }
  // Only a proxy can have a property that nothing describes.
  return { value: Reflect.get(owner, key), writable: true };
}
