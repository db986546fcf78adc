import { misuse } from "../../shared/errors.ts";
import { format } from "../../shared/format.ts";
import { claim, type MatcherResult, type MatcherTable } from "./matcher.ts";

type Numeric = number | bigint;

function ordering(relation: string, holds: (a: Numeric, b: Numeric) => boolean) {
  return (received: Numeric, limit: Numeric): MatcherResult => {
    for (const value of [received, limit]) {
      if (typeof value !== "number" && typeof value !== "bigint") {
        misuse(`"${relation}"`, "numbers or bigints", value);
      }
    }
    return claim(
      received,
      holds(received, limit),
      () => `be ${relation} ${format(limit)}`,
    );
  };
}

export function isClose(a: number, b: number, digits: number): boolean {
  // Infinity - Infinity is NaN, so equal values are settled first.
  return a === b || Math.abs(a - b) < 10 ** -digits / 2;
}

export const numberMatchers = {
  toBeGreaterThan: ordering("greater than", (a, b) => a > b),
  toBeGreaterThanOrEqual: ordering("greater than or equal to", (a, b) => a >= b),
  toBeLessThan: ordering("less than", (a, b) => a < b),
  toBeLessThanOrEqual: ordering("less than or equal to", (a, b) => a <= b),

  toBeNaN: (received) => claim(received, Number.isNaN(received), () => "be NaN"),

  toBeCloseTo(received, expected: number, digits: number = 2) {
    for (const value of [received, expected, digits]) {
      if (typeof value !== "number") misuse("toBeCloseTo", "numbers", value);
    }
    const pass = isClose(received, expected, digits);
    return claim(received, pass, () => `be close to ${expected} (${digits} digits)`);
  },
} satisfies MatcherTable;
