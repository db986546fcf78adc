import { kindOf } from "../shared/kinds.ts";
import { findDescriptor } from "./patch.ts";
import { createSpy } from "./spy.ts";
import { isMockFunction } from "./state.ts";
import type { Mock, Mocked } from "./types.ts";

/** A copy in which every function is a spy. With `spy`, the real thing, spied on. */
export function mockObject<T>(value: T, { spy: callsThrough = false } = {}): Mocked<T> {
  const copies = new Map<unknown, any>();

  function copy(source: any): unknown {
    if (copies.has(source) || isMockFunction(source)) return copies.get(source) ?? source;
    if (typeof source === "function") return copyFunction(source);
    const kind = kindOf(source);
    if (kind === "Array")
      return callsThrough
        ? fill(source, source, Object.keys(source))
        : fill([], source, []);
    if (kind === "Object") return fill(callsThrough ? source : {}, source);
    return kind === "Module" ? fill({}, source) : source;
  }

  function copyFunction(source: any): unknown {
    const original = callsThrough ? source : undefined;
    const spy = createSpy({
      original,
      onInstance: (instance) => adopt(instance, spy.prototype),
    });
    nameAfter(spy, source);
    if (source.prototype) fill(spy.prototype, source.prototype);
    if (source.prototype && callsThrough) {
      const isInstance = (other: unknown): boolean => other instanceof source;
      Object.defineProperty(spy, Symbol.hasInstance, { value: isInstance });
    }
    return fill(
      spy,
      source,
      membersOf(source).filter(
        (key) => !/^(name|length|prototype|arguments|caller)$/.test(String(key)),
      ),
    );
  }

  function fill(target: object, source: any, keys = membersOf(source)): object {
    copies.set(source, target);
    // The getters of a module are its exports, so those are read.
    const isModule = kindOf(source) === "Module" || source.__esModule === true;
    // A literal has no class to inherit methods from, so a spread must find them on it.
    const isLiteral = !callsThrough && Reflect.ownKeys(target).length === 0;
    for (const key of keys) {
      const { get, set, enumerable } = findDescriptor(source, key);
      const accessors = callsThrough ? { get, set } : { get() {}, set() {} };
      const member =
        (get || set) && !isModule
          ? accessors
          : { value: copy(source[key]), writable: true };
      const isListed = enumerable || (isLiteral && "value" in member);
      const access = { enumerable: isListed, configurable: true };
      Reflect.defineProperty(target, key, { ...member, ...access });
    }
    return target;
  }

  return copy(value) as Mocked<T>;
}

/** Express, for one, tells an error handler by its length. */
function nameAfter(spy: Mock, model: Function): Mock {
  for (const key of ["name", "length"] as const)
    Object.defineProperty(spy, key, { value: model[key] });
  return spy;
}

/** Own and inherited, short of what every object or function has. */
function membersOf(value: object | null): PropertyKey[] {
  if (value === null || value === Object.prototype || value === Function.prototype)
    return [];
  const own = Reflect.ownKeys(value).filter((key) => key !== "constructor");
  return [...new Set([...own, ...membersOf(Object.getPrototypeOf(value))])];
}

/** Gives an instance spies of its own, which also report to those of its class. */
function adopt(instance: object, prototype: object): void {
  for (const key of Reflect.ownKeys(prototype)) {
    const parent: unknown = findDescriptor(instance, key).value;
    if (key === "constructor" || Object.hasOwn(instance, key) || !isMockFunction(parent))
      continue;
    Reflect.set(instance, key, nameAfter(createSpy({ parent }), parent));
  }
}
