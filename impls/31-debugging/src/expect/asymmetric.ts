import { misuse } from "../shared/errors.ts";
import { format } from "../shared/format.ts";
import { isObject } from "../shared/kinds.ts";
import { customTesters, equalsWith, type Tester } from "./equality/equals.ts";
import { hasProperties } from "./equality/properties.ts";
import { isPattern, matchesText } from "./matchers/contents.ts";
import { checkResult, createMatcherContext, type Matcher } from "./matchers/matcher.ts";
import { isClose } from "./matchers/numbers.ts";

export type AsymmetricTest = (value: any, testers: Tester[]) => boolean;

/** Stands in for an expected value, and tests whatever is compared with it. */
export class AsymmetricMatcher {
  readonly name: string;
  readonly args: unknown[];
  readonly isNot: boolean;
  readonly #accepts: AsymmetricTest;

  constructor(name: string, args: unknown[], isNot: boolean, accepts: AsymmetricTest) {
    this.name = name;
    this.args = args;
    this.isNot = isNot;
    this.#accepts = accepts;
  }

  asymmetricMatch(value: unknown, testers: Tester[] = customTesters): boolean {
    return this.#accepts(value, testers) !== this.isNot;
  }

  toString(): string {
    const args = this.args.map(
      (arg) => (typeof arg === "function" && arg.name) || format(arg),
    );
    return `expect.${this.isNot ? "not." : ""}${this.name}(${args.join(", ")})`;
  }
}

const TYPE_OF_CLASS = new Map<unknown, string>([
  [String, "string"],
  [Number, "number"],
  [Boolean, "boolean"],
  [BigInt, "bigint"],
  [Symbol, "symbol"],
  [Function, "function"],
]);

/** The part of https://standardschema.dev that zod, Valibot and others implement. */
interface StandardSchema {
  "~standard": { validate(value: unknown): object };
}

/** Each checks its arguments at once, and returns the test for a value. */
export const asymmetricTests = {
  anything: (): AsymmetricTest => (value) => value != null,

  any(type: Function): AsymmetricTest {
    if (typeof type !== "function") misuse("expect.any", "a class", type);
    if (type === Object) return isObject;
    return (value) => typeof value === TYPE_OF_CLASS.get(type) || value instanceof type;
  },

  objectContaining(pattern: object): AsymmetricTest {
    if (!isObject(pattern)) misuse("expect.objectContaining", "an object", pattern);
    return (value, testers) =>
      value != null &&
      hasProperties(Object(value), pattern, (a, b) => equalsWith(a, b, testers));
  },

  arrayContaining(items: readonly unknown[]): AsymmetricTest {
    if (!Array.isArray(items)) misuse("expect.arrayContaining", "an array", items);
    return (value, testers) =>
      Array.isArray(value) &&
      items.every((item) => value.some((each) => equalsWith(each, item, testers)));
  },

  stringContaining(text: string): AsymmetricTest {
    if (typeof text !== "string") misuse("expect.stringContaining", "a string", text);
    return (value) => typeof value === "string" && value.includes(text);
  },

  stringMatching(pattern: string | RegExp): AsymmetricTest {
    if (!isPattern(pattern)) misuse("expect.stringMatching", "a pattern", pattern);
    return (value) =>
      typeof value === "string" && matchesText(value, new RegExp(pattern));
  },

  closeTo(expected: number, digits: number = 2): AsymmetricTest {
    for (const value of [expected, digits]) {
      if (typeof value !== "number") misuse("expect.closeTo", "numbers", value);
    }
    return (value) => typeof value === "number" && isClose(value, expected, digits);
  },

  schemaMatching(schema: StandardSchema): AsymmetricTest {
    if (typeof schema?.["~standard"]?.validate !== "function") {
      misuse("expect.schemaMatching", "a Standard Schema", schema);
    }
    return (value) => {
      const result = schema["~standard"].validate(value);
      if (result instanceof Promise)
        misuse("expect.schemaMatching", "a synchronous schema", result);
      return !Reflect.get(result, "issues")?.length;
    };
  },
};

/** Turns `expect(value).toBeEven()` into the test behind `expect.toBeEven()`. */
export function toAsymmetricTest(
  name: string,
  matcher: Matcher,
  args: unknown[],
  isNot: boolean,
): AsymmetricTest {
  return (value, testers) => {
    const context = { ...createMatcherContext(isNot), customTesters: testers };
    const answer = matcher.call(context, value, ...args);
    return Boolean(checkResult(name, answer).pass);
  };
}
