import { misuse } from "../../shared/errors.ts";
import { format } from "../../shared/format.ts";
import { type EqualityMode, equals } from "../equality/equals.ts";
import { explainMiss } from "../equality/lookalikes.ts";
import { claim, type MatcherResult, type MatcherTable } from "./matcher.ts";

const TYPES = [
  "bigint",
  "boolean",
  "function",
  "number",
  "object",
  "string",
  "symbol",
  "undefined",
] as const;

/** A result that carries both values, for a reporter to show side by side. */
function compared(actual: unknown, expected: unknown, pass: boolean): MatcherResult {
  const message = (): string => {
    const [got, wanted] = [format(actual), format(expected)];
    if (pass) return `Expected anything other than ${wanted} but received ${got}`;
    const isLookalike = got === wanted && !got.includes("…");
    const hint = isLookalike ? ", which looks the same but is not" : "";
    return `Expected ${wanted} but received ${got}${hint}`;
  };
  return { pass, message, actual, expected };
}

function deepMatcher(mode: EqualityMode) {
  return (received: unknown, expected: unknown): MatcherResult => {
    return { ...compared(received, expected, equals(received, expected, mode)), mode };
  };
}

export const valueMatchers = {
  toBe: (received, expected: unknown) =>
    compared(received, expected, Object.is(received, expected)),

  toEqual: deepMatcher("loose"),
  toStrictEqual: deepMatcher("strict"),

  toBeTruthy: (received) => claim(received, Boolean(received), () => "be truthy"),
  toBeFalsy: (received) => claim(received, !received, () => "be falsy"),
  toBeNull: (received) => claim(received, received === null, () => "be null"),
  toBeUndefined: (received) =>
    claim(received, received === undefined, () => "be undefined"),
  toBeDefined: (received) => claim(received, received !== undefined, () => "be defined"),
  toBeNullable: (received) =>
    claim(received, received == null, () => "be null or undefined"),

  toBeOneOf(received, options: readonly unknown[] | ReadonlySet<unknown>) {
    if (!Array.isArray(options) && !(options instanceof Set)) {
      misuse("toBeOneOf", "an array or a Set", options);
    }
    if ([...options].length === 0) misuse("toBeOneOf", "at least one option", options);
    const pass = [...options].some((option) =>
      this.equals(received, option, this.customTesters),
    );
    return claim(
      received,
      pass,
      () => `be one of ${format(options)}${explainMiss([...options], received, "loose")}`,
    );
  },

  toSatisfy(received, predicate: (value: any) => unknown, description?: string) {
    if (typeof predicate !== "function") misuse("toSatisfy", "a function", predicate);
    const answer = predicate(received);
    if (answer instanceof Promise) misuse("toSatisfy", "an immediate answer", answer);
    return claim(
      received,
      Boolean(answer),
      () => `satisfy ${description ?? format(predicate)}`,
    );
  },

  toBeTypeOf(received, type: (typeof TYPES)[number]) {
    if (!TYPES.includes(type)) misuse("toBeTypeOf", `one of ${TYPES.join(", ")}`, type);
    return claim(received, typeof received === type, () => `be of type ${type}`);
  },

  toBeInstanceOf(received, type: Function) {
    if (typeof type !== "function") misuse("toBeInstanceOf", "a class", type);
    const isNamesake = (): boolean =>
      received?.constructor !== type && received?.constructor?.name === type.name;
    const hint = (): string =>
      isNamesake() ? ", and not of another class with that name" : "";
    return claim(
      received,
      received instanceof type,
      () => `be an instance of ${type.name}${hint()}`,
    );
  },
} satisfies MatcherTable;
