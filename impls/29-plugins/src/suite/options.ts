import { format } from "../shared/format.ts";
import { isObject } from "../shared/kinds.ts";
import type { Hook, TaskOptions } from "./tasks.ts";

export const MODIFIERS = ["skip", "only", "todo", "fails", "concurrent", "shuffle"];
const SUPPORTED = [...MODIFIERS, "timeout", "retry", "repeats", "meta"];

/** Sorts out (fn), (fn, timeout) and (options, fn). */
export function readArguments<Fn>(second: unknown, third: unknown): [TaskOptions, Fn?] {
  const [options, fn] = isObject(second) ? [second, third] : [{ timeout: third }, second];
  if (fn !== undefined && typeof fn !== "function") {
    throw new TypeError(`Expected a function after the name, but received ${format(fn)}`);
  }
  if (!isObject(second) && isObject(third)) {
    throw new TypeError("Options go before the function: test(name, options, fn)");
  }
  return [checkOptions(options), fn as Fn | undefined];
}

function checkOptions(options: object): TaskOptions {
  // Left in, an undefined would hide the value that a suite hands down.
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [key, value] of given) {
    if (!SUPPORTED.includes(key))
      throw new TypeError(`The option "${key}" is not supported`);
    if (key === "timeout") checkTimeout(value);
    if (key === "repeats") checkCount(key, value);
    if (key === "retry")
      checkCount(key, isObject(value) ? (Reflect.get(value, "count") ?? 0) : value);
  }
  return Object.fromEntries(given);
}

function checkCount(key: string, count: unknown): void {
  if (Number.isInteger(count) && (count as number) >= 0) return;
  throw new TypeError(`The option "${key}" is a whole number, not ${format(count)}`);
}

export function createHook(name: Hook["name"], fn: Hook["fn"], timeout?: number): Hook {
  if (typeof fn !== "function") {
    throw new TypeError(`${name}() needs a function, but received ${format(fn)}`);
  }
  checkTimeout(timeout);
  return { name, fn, timeout };
}

function checkTimeout(timeout: unknown): void {
  if (timeout === undefined || (typeof timeout === "number" && !Number.isNaN(timeout)))
    return;
  throw new TypeError(`A timeout is a number of milliseconds, not ${format(timeout)}`);
}
