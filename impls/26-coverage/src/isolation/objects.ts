import { type Baseline, restoreBaseline, takeBaseline } from "./baseline.ts";
import { markDirty } from "./dirt.ts";
import { adoptDispatcher } from "./network.ts";

const { defineProperty, deleteProperty, ownKeys } = Reflect;
const { getOwnPropertyDescriptor, getPrototypeOf, isExtensible } = Reflect;
const { is } = Object;
const baselines: Baseline[] = [];
const byTarget = new Map<object, Baseline | undefined>();
/** Each undoes an assignment that went to a setter, and so left no trace on the object. */
const undoers: (() => void)[] = [];
/** The same for setters that we cannot wrap. These run after every file. */
const resetters: (() => void)[] = [];

export function neverTrack(...targets: unknown[]): void {
  for (const target of targets) byTarget.set(Object(target), undefined);
}

/** Remembers an object, its prototypes, and the objects in it down to a depth. */
export function trackObject(target: any, depth: number): void {
  if (Object(target) !== target || byTarget.has(target) || ArrayBuffer.isView(target))
    return;
  const isPrototype = Object.hasOwn(target, "constructor") && target !== globalThis;
  if (!isPrototype && (depth > 0 || typeof target === "function"))
    for (const key of Reflect.ownKeys(target)) interceptAccessor(target, key, depth);

  // An instance, such as a stream, keeps its workings under symbols and underscores.
  const isInstance = typeof target === "object" && !isPrototype && !isPlain(target);
  const baseline = takeBaseline(target, (key) => isInstance && isPrivate(key));
  byTarget.set(target, baseline);
  baselines.push(baseline);

  trackObject(baseline.prototype, 0);
  for (const key of baseline.keys) {
    const value: unknown = baseline.descriptors[key]?.value;
    if (key === "prototype" || key === "constructor") trackObject(value, 0);
    else if (depth > 0 && !isPrivate(key) && (depth > 1 || !isMereMethod(value)))
      trackObject(value, depth - 1);
  }
}

function isPlain(value: object): boolean {
  return (
    value === globalThis ||
    [null, Object.prototype].includes(Object.getPrototypeOf(value))
  );
}

function isPrivate(key: PropertyKey): boolean {
  return typeof key === "symbol" || String(key).startsWith("_");
}

/** There are thousands of these, and nobody keeps anything on them. */
function isMereMethod(value: unknown): boolean {
  if (typeof value !== "function" || /^[A-Z]/.test(value.name)) return false;
  return (
    Object.keys(value).length === 0 && Reflect.ownKeys(value.prototype ?? {}).length <= 1
  );
}

/** Many built-ins load when they are first read. We track each from that moment on. */
function interceptAccessor(target: object, key: PropertyKey, depth: number): void {
  const descriptor = Object.getOwnPropertyDescriptor(target, key);
  const { get, set } = descriptor ?? {};
  // Reading one of these three would throw, or warn.
  if (!get || isPrivate(key) || /^(caller|arguments|fips)$/.test(String(key))) return;
  if (!descriptor?.configurable) {
    if (!set) return;
    const value: unknown = get.call(target);
    trackObject(value, 0);
    resetters.push(() => get.call(target) === value || set.call(target, value));
    return;
  }

  let isKnown = false;
  let isReading = false;
  function read(this: unknown): unknown {
    isReading = true;
    try {
      if (isKnown) return get!.call(this);
      isKnown = true;
      const value = adoptGlobals(() => get!.call(this));
      trackObject(value, depth - 1);
      return value;
    } finally {
      isReading = false;
    }
  }
  function write(this: unknown, value: unknown): void {
    // A lazy getter may keep its value by assigning it.
    if (isReading) return set!.call(this, value);
    const before = read.call(this);
    undoers.push(() => set!.call(this, before));
    set!.call(this, value);
  }
  Object.defineProperty(target, key, { ...descriptor, get: read, set: set && write });
}

/** Globals that appear during `load` are the runtime's or a library's, and may stay. */
export function adoptGlobals<T>(load: () => T): T {
  const before = new Set(Reflect.ownKeys(globalThis));
  const value = adoptDispatcher(load);
  const baseline = byTarget.get(globalThis);
  for (const key of Reflect.ownKeys(globalThis)) {
    if (!baseline || before.has(key) || key in baseline.descriptors) continue;
    baseline.keys.push(key);
    baseline.descriptors[key] = Object.getOwnPropertyDescriptor(globalThis, key)!;
  }
  return value;
}

/** Returns whether everything that is tracked is as it was. */
export function restoreTracked(): boolean {
  for (let index = undoers.length - 1; index >= 0; index--) undoers[index]!();
  undoers.length = 0;
  for (let index = 0; index < resetters.length; index++) resetters[index]!();
  const stuck: Baseline[] = [];
  for (let index = 0; index < baselines.length; index++)
    if (!isUntouched(baselines[index]!, index) && !restoreBaseline(baselines[index]!))
      stuck[stuck.length] = baselines[index]!;
  for (let index = 0; index < stuck.length; index++) {
    const { target } = stuck[index]!;
    if (!replaceNamespace(stuck[index]!))
      return markDirty(`changed ${nameOf(target)} for good`);
  }
  return true;
}

/** The descriptors of each baseline, in the order of its keys. Null if one cannot change. */
const inOrder: (PropertyDescriptor | null)[][] = [];

/** Nearly all objects are. This is quicker than a repair that finds nothing to do. */
function isUntouched(baseline: Baseline, place: number): boolean {
  const { target, keys } = baseline;
  if (isExtensible(target) !== baseline.wasExtensible) return false;
  const present = ownKeys(target);
  if (present.length !== keys.length || getPrototypeOf(target) !== baseline.prototype)
    return false;
  const saved = (inOrder[place] ??= []);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    if (key !== present[index]) return false;
    if (index === saved.length) {
      const descriptor = baseline.descriptors[key];
      saved[index] = descriptor?.configurable || descriptor?.writable ? descriptor : null;
    }
    const was = saved[index];
    if (!was) continue;
    const now = getOwnPropertyDescriptor(target, key)!;
    if (now.enumerable !== was.enumerable || now.configurable !== was.configurable)
      return false;
    if (now.writable !== was.writable || !is(now.value, was.value)) return false;
    if (now.get !== was.get || now.set !== was.set) return false;
  }
  return true;
}

function nameOf(target: any): string {
  if (target === globalThis) return "the global object";
  if (typeof target === "function") return target.name;
  if (Object.hasOwn(target, "constructor")) return `${target.constructor.name}.prototype`;
  return target[Symbol.toStringTag] ?? "a shared object";
}

/**
 * An object such as Reflect or Math only holds functions, and only its global leads to it.
 * So if it has gained a property that will not go, a copy can take its place.
 */
function replaceNamespace(baseline: Baseline): boolean {
  const { target, prototype, descriptors } = baseline;
  const name = descriptors[Symbol.toStringTag]?.value;
  const global = byTarget.get(globalThis)!.descriptors[name];
  if (global?.value !== target || target === globalThis || prototype !== Object.prototype)
    return false;
  // Code that stays loaded may still hold the old one, so the rest of it is put back.
  const lenient = Object.assign(Object.create(null), descriptors);
  for (const key of ownKeys(target))
    if (!(key in descriptors) && !deleteProperty(target, key)) lenient[key] = null;
  if (!restoreBaseline({ ...baseline, descriptors: lenient })) return false;

  baseline.target = global.value = {};
  byTarget.delete(target);
  byTarget.set(baseline.target, baseline);
  return restoreBaseline(baseline) && defineProperty(globalThis, name, global);
}
