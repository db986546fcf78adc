import { misuse } from "../../shared/errors.ts";
import { format } from "../../shared/format.ts";
import { isObject } from "../../shared/kinds.ts";
import { equals } from "../equality/equals.ts";
import { claim, type MatcherTable } from "./matcher.ts";

type Path = PropertyKey | readonly PropertyKey[];

function splitPath(owner: object, path: Path): readonly PropertyKey[] {
  if (Array.isArray(path) && path.length > 0) return path;
  if (typeof path === "number" || typeof path === "symbol") return [path];
  if (typeof path !== "string") misuse("toHaveProperty", "a key or a path", path);
  if (Object.hasOwn(owner, path)) return [path];
  // "a.b[0]" has the keys a, b and 0. A backslash escapes a dot or a bracket.
  const keys = path.match(/(?:\\.|[^.[\]])+/g) ?? [path];
  return keys.map((key) => key.replace(/\\([.[\]])/g, "$1"));
}

/** The value is boxed, since a property can exist and hold undefined. */
function lookUp(owner: unknown, keys: readonly PropertyKey[]): { value: unknown } | null {
  let value = owner;
  for (const key of keys) {
    if (value == null || !(key in Object(value))) return null;
    value = Object(value)[key];
  }
  return { value };
}

export const propertyMatchers = {
  toMatchObject(received, pattern: object) {
    if (received == null) misuse("toMatchObject", "a value with properties", received);
    if (!isObject(pattern)) misuse("toMatchObject", "an object as the pattern", pattern);
    const pass = equals(received, pattern, "subset");
    const result = claim(received, pass, () => `match ${format(pattern)}`);
    return { ...result, actual: received, expected: pattern, mode: "subset" };
  },

  toHaveProperty(received, path: Path, ...expected: [value?: unknown]) {
    if (received == null) misuse("toHaveProperty", "a value with properties", received);
    const found = lookUp(received, splitPath(received, path));
    const has = (): string => `have property ${format(path)}`;
    if (!found || expected.length === 0) return claim(received, found !== null, has);

    const [actual, wanted] = [found.value, expected[0]];
    const text = (): string =>
      `${has()} equal to ${format(wanted)} (it is ${format(actual)})`;
    return {
      ...claim(received, equals(actual, wanted), text),
      actual,
      expected: wanted,
      mode: "loose",
    };
  },
} satisfies MatcherTable;
