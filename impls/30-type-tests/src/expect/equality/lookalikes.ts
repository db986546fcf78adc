import { format } from "../../shared/format.ts";
import { attributesOf, classOf, isIterable, isObject } from "../../shared/kinds.ts";
import { type EqualityMode, equals } from "./equals.ts";

/** Accents can be written in two ways, and some characters are blank or have no width. */
export function looksAlike(one: string, other: string): boolean {
  const toEye = (text: string): string => text.normalize("NFKC").replace(/\p{Cf}/gu, "");
  return toEye(one) === toEye(other);
}

/** A line to add to a message whose two values print alike. No mode means identity. */
export function explainLookalikes(a: unknown, b: unknown, mode?: EqualityMode): string {
  try {
    if (Object.is(a, b) || (mode && equals(a, b, mode))) return "";
    if (!mode && equals(a, b)) return "\nThey are equal, but are not the same object.";
    return `\nThey print alike, but ${findDifference(a, b, mode ?? "loose", "value", new Set())}.`;
  } catch {
    return "\nThey print alike, but a part of them cannot be read.";
  }
}

/** For the matchers that look for a value in a list. */
export function explainMiss(
  list: unknown[],
  value: unknown,
  mode?: EqualityMode,
): string {
  const text = format(value);
  const index = list.findIndex((item) => looksAlike(format(item), text));
  return index < 0 || text.includes("…")
    ? ""
    : explainLookalikes(list[index], value, mode);
}

function findDifference(
  a: any,
  b: any,
  mode: EqualityMode,
  path: string,
  seen: Set<unknown>,
): string {
  if (!isObject(a) || !isObject(b)) return `${path} is ${contrast(a, b)}`;
  seen.add(a);
  const [got, wanted] = [partsOf(a), partsOf(b)];
  for (const key of Reflect.ownKeys(mode === "subset" ? wanted : { ...got, ...wanted })) {
    const inner = `${path}.${String(key)}`;
    if (mode !== "loose" && key in got !== key in wanted) return `only one has ${inner}`;
    if (!seen.has(got[key]) && !equals(got[key], wanted[key], mode))
      return findDifference(got[key], wanted[key], mode, inner, seen);
  }
  if (classOf(a) !== classOf(b)) return `${path} is an instance of another class`;
  return `${path} differs in what cannot be printed, or a tester has refused it`;
}

function partsOf(value: any): Record<PropertyKey, unknown> {
  const hasItems = isIterable(value) && !Array.isArray(value) && !("next" in value);
  const names = value instanceof Error ? ["cause", "errors"] : attributesOf(value);
  const hidden = Object.fromEntries(names.map((name) => [name, value[name]]));
  return { ...(hasItems && [...value]), ...hidden, ...value };
}

function contrast(a: unknown, b: unknown): string {
  const spell = (value: unknown): string =>
    format(value).replace(
      /[^ -~…]/gu,
      (sign) => `\\u{${sign.codePointAt(0)!.toString(16)}}`,
    );
  return spell(a) === spell(b) ? `another ${typeof a}` : `${spell(a)}, not ${spell(b)}`;
}
