import { format, formatInFull } from "../../shared/format.ts";
import { iterableEquality, subsetEquality } from "../equality/equals.ts";

/** Helpers for custom matchers, under the names that Vitest uses. */
export const utils = {
  stringify: format,
  printReceived: format,
  printExpected: format,
  printDiffOrStringify: (received: unknown, expected: unknown): string =>
    diff(expected, received),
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
    { isNot = false, promise = "", secondArgument = "", comment = "" } = {},
  ): string {
    const chain = [promise, isNot && "not", name.replace(/^\./, "")].filter(Boolean);
    const args = [expected, secondArgument].filter(Boolean).join(", ");
    return `expect(${received}).${chain.join(".")}(${args})${comment && ` // ${comment}`}`;
  },

  diff,

  /** Testers that matchers written for Vitest pass to `this.equals`. */
  iterableEquality,
  subsetEquality,
};

/** Marks everything from the first line that differs to the last. */
function diff(expected: unknown, received: unknown): string {
  const isText = typeof expected === "string" && typeof received === "string";
  const linesOf = (value: unknown): string[] =>
    (isText ? String(value) : formatInFull(value)).split("\n");
  const [wanted, got] = [linesOf(expected), linesOf(received)];
  const shortest = Math.min(wanted.length, got.length);
  let [head, tail] = [0, 0];
  while (head < shortest && wanted[head] === got[head]) head++;
  while (head + tail < shortest && wanted.at(-1 - tail) === got.at(-1 - tail)) tail++;
  const mark = (sign: string, lines: string[]): string[] =>
    lines.map((line) => `${sign} ${line}`);
  return [
    "- Expected\n+ Received\n",
    ...mark(" ", got.slice(0, head).slice(-5)),
    ...mark("-", wanted.slice(head, wanted.length - tail)),
    ...mark("+", got.slice(head, got.length - tail)),
    ...mark(" ", got.slice(got.length - tail).slice(0, 5)),
  ].join("\n");
}
