import { isEqual, serialize } from "ohash";

interface Matchers {
  toBe(expected: unknown): void;
  toEqual(expected: unknown): void;
  toBeTruthy(): void;
  toBeFalsy(): void;
  toBeNull(): void;
  toBeUndefined(): void;
  toBeDefined(): void;
}

export function expect(received: unknown): Matchers & { not: Matchers } {
  return { ...createMatchers(received, false), not: createMatchers(received, true) };
}

function createMatchers(received: unknown, isNot: boolean): Matchers {
  function check(pass: boolean, wanted: () => string): void {
    if (pass !== isNot) return;
    const expectation = isNot ? `anything other than ${wanted()}` : wanted();
    throw new Error(`Expected ${expectation} but received ${format(received)}`);
  }

  return {
    toBe: (expected) => check(Object.is(received, expected), () => format(expected)),
    toEqual: (expected) => check(isEqual(received, expected), () => format(expected)),
    toBeTruthy: () => check(Boolean(received), () => "a truthy value"),
    toBeFalsy: () => check(!received, () => "a falsy value"),
    toBeNull: () => check(received === null, () => "null"),
    toBeUndefined: () => check(received === undefined, () => "undefined"),
    toBeDefined: () => check(received !== undefined, () => "a defined value"),
  };
}

function format(value: unknown): string {
  if (Object.is(value, -0)) return "-0";
  return typeof value === "string" ? JSON.stringify(value) : serialize(value);
}
