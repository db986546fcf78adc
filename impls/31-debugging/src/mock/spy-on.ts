import { misuse } from "../shared/errors.ts";
import { findDescriptor, patch } from "./patch.ts";
import { createSpy } from "./spy.ts";
import { isMockFunction } from "./state.ts";
import type { Callable, Mock, Procedure } from "./types.ts";

type MethodKey<T> = {
  [Key in keyof T]-?: NonNullable<T[Key]> extends Callable ? Key : never;
}[keyof T];

export function spyOn<T, Key extends keyof T>(
  owner: T,
  key: Key,
  access: "get",
): Mock<() => T[Key]>;
export function spyOn<T, Key extends keyof T>(
  owner: T,
  key: Key,
  access: "set",
): Mock<(value: T[Key]) => void>;
export function spyOn<T, Key extends MethodKey<T>>(
  owner: T,
  key: Key,
): Mock<unknown extends T ? Procedure : Extract<T[Key], Callable>>;
export function spyOn(owner: any, key: PropertyKey, access?: "get" | "set"): Mock<any> {
  if (Object(owner) !== owner) misuse("vi.spyOn", "an object", owner);
  // A proxy may describe a property, and yet deny it to `in`.
  if (!(key in owner) && !Object.hasOwn(owner, key))
    misuse("vi.spyOn", "the name of a property that exists", key);
  return access ? spyOnAccessor(owner, key, access) : spyOnMethod(owner, key);
}

/** Puts a spy in the place of a method that is known to exist. */
function spyOnMethod(owner: any, key: PropertyKey): Mock {
  const isData = "value" in findDescriptor(owner, key);
  const original: unknown = owner[key];
  if (isMockFunction(original)) return original;
  if (typeof original !== "function") misuse("vi.spyOn", "a method", original);

  const spy = createSpy({ original: original as Callable, restore: () => undo() });
  const undo = patch(owner, key, isData ? { value: spy } : { get: () => spy });
  return spy;
}

function spyOnAccessor(owner: object, key: PropertyKey, access: "get" | "set"): Mock {
  const found = findDescriptor(owner, key);
  // A data property has no getter to spy on, so it is given one.
  const needsGetter = "value" in found && access === "get";
  const original = needsGetter ? () => found.value : found[access];
  if (isMockFunction(original)) return original;

  const spy = createSpy({ original, restore: () => undo() });
  const undo = patch(owner, key, { [access]: spy });
  return spy;
}
