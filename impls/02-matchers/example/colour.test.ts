import { expect, runTests, test } from "../src/index.ts";
import { contrast, parseColour } from "./colour.ts";

declare module "../src/index.ts" {
  interface Matchers<R> {
    toBeReadableOn(background: string): R;
  }
}

expect.extend({
  toBeReadableOn(text: string, background: string) {
    const ratio = contrast(text, background);
    const verdict = this.isNot ? "readable" : "unreadable";
    return {
      pass: ratio >= 4.5,
      message: () => `${text} is ${verdict} on ${background} (${ratio.toFixed(1)}:1)`,
    };
  },
});

test("reads the three channels", () => {
  const orange = parseColour("#FF8000");
  expect(orange.hex).toMatch(/^#[a-f\d]{6}$/);
  expect(orange.rgb).toHaveLength(3);
  expect(orange).toHaveProperty("rgb[1]", 128);
});

test("refuses what is not a colour", () => {
  expect(() => parseColour("#12345z")).toThrow(SyntaxError);
  expect(() => parseColour("teal")).toThrow("not a colour");
});

test("contrast runs from 1 to 21", () => {
  expect(contrast("#000000", "#ffffff")).toBeCloseTo(21);
  expect(contrast("#336699", "#336699")).toBeLessThanOrEqual(1);
});

test("navy text suits a white page, and yellow does not", () => {
  expect("#000080").toBeReadableOn("#ffffff");
  expect("#ffff00").not.toBeReadableOn("#ffffff");
});

const { failed } = await runTests();
process.exitCode = failed > 0 ? 1 : 0;
