import { describe, expect, test } from "runlet";
import { parseDuration } from "./duration.ts";

describe("parseDuration", () => {
  test.each([
    ["45s", 45],
    ["2m 5s", 125],
    ["1h30m", 5400],
  ])("%s is %i seconds", (text, seconds) => {
    expect(parseDuration(text)).toBe(seconds);
  });

  test("refuses other text", () => {
    expect(() => parseDuration("soon")).toThrow(SyntaxError);
  });
});
