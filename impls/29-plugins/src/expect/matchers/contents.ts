import { misuse } from "../../shared/errors.ts";
import { format } from "../../shared/format.ts";
import { isDomNode, isIterable, isObject } from "../../shared/kinds.ts";
import { equals } from "../equality/equals.ts";
import { explainMiss } from "../equality/lookalikes.ts";
import { claim, type MatcherTable } from "./matcher.ts";

export function matchesText(text: string, pattern: string | RegExp): boolean {
  // Unlike pattern.test(), search() does not resume from a /g pattern's last match.
  return typeof pattern === "string" ? text.includes(pattern) : text.search(pattern) >= 0;
}

export function isPattern(value: unknown): value is string | RegExp {
  return typeof value === "string" || value instanceof RegExp;
}

function itemsOf(name: string, received: unknown): unknown[] {
  if (isIterable(received) || (isObject(received) && "length" in received)) {
    return Array.from(received as ArrayLike<unknown>);
  }
  return misuse(name, "a string or a collection", received);
}

export const contentMatchers = {
  toMatch(received, pattern: string | RegExp) {
    if (typeof received !== "string") misuse("toMatch", "a string", received);
    if (!isPattern(pattern)) misuse("toMatch", "text or a pattern to look for", pattern);
    return claim(
      received,
      matchesText(received, pattern),
      () => `match ${format(pattern)}`,
    );
  },

  toContain(received, item: unknown) {
    if (isDomNode(received)) {
      if (!isDomNode(item)) misuse("toContain", "a node to look for in a node", item);
      return claim(received, received.contains(item), () => `contain ${format(item)}`);
    }
    const isText = typeof received === "string";
    if (isText && typeof item !== "string" && typeof item !== "number") {
      misuse("toContain", "text to look for in a string", item);
    }
    const items = isText ? [] : itemsOf("toContain", received);
    const pass = isText ? received.includes(String(item)) : items.includes(item);
    return claim(
      received,
      pass,
      () => `contain ${format(item)}${explainMiss(items, item)}`,
    );
  },

  toContainEqual(received, item: unknown) {
    const items = itemsOf("toContainEqual", received);
    const text = (): string =>
      `contain a value equal to ${format(item)}${explainMiss(items, item, "loose")}`;
    return claim(
      received,
      items.some((each) => equals(each, item)),
      text,
    );
  },

  toHaveLength(received, expected: number) {
    const hasSize = received instanceof Set || received instanceof Map;
    const length: unknown = hasSize ? received.size : received?.length;
    if (typeof length !== "number")
      misuse("toHaveLength", "a value with a length", received);
    if (typeof expected !== "number") misuse("toHaveLength", "a number", expected);
    return claim(
      received,
      length === expected,
      () => `have length ${expected} (it has ${length})`,
    );
  },
} satisfies MatcherTable;
