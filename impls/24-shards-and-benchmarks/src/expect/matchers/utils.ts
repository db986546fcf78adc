import { format } from "../../shared/format.ts";
import { iterableEquality, subsetEquality } from "../equality/equals.ts";

/** Helpers for custom matchers, under the names that Vitest uses. */
export const utils = {
  stringify: format,
  printReceived: format,
  printExpected: format,
  printDiffOrStringify: (received: unknown, expected: unknown): string =>
    `Expected: ${format(expected)}\nReceived: ${format(received)}`,
  printWithType: (
    name: string,
    value: unknown,
    print: (value: unknown) => string,
  ): string => `${name} has type: ${typeof value}\n${name} has value: ${print(value)}`,
  // Messages stay plain. Colour is for the reporter to decide.
  EXPECTED_COLOR: String,
  RECEIVED_COLOR: String,
  DIM_COLOR: String,
  BOLD_WEIGHT: String,
  INVERTED_COLOR: String,

  matcherHint(
    name: string,
    received = "received",
    expected = "expected",
    { isNot = false } = {},
  ): string {
    const chain = `${isNot ? ".not" : ""}.${name.replace(/^\./, "")}`;
    return `expect(${received})${chain}(${expected})`;
  },

  diff(expected: unknown, received: unknown): string {
    return `- ${format(expected)}\n+ ${format(received)}`;
  },

  /** Testers that matchers written for Vitest pass to `this.equals`. */
  iterableEquality,
  subsetEquality,
};
