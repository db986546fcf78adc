import { format } from "../../shared/format.ts";
import { iterableEquality, subsetEquality } from "../equality/equals.ts";

/** Helpers for custom matchers, under the names that Vitest uses. */
export const utils = {
  stringify: format,
  printReceived: format,
  printExpected: format,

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
