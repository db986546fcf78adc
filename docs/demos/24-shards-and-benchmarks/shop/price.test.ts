import { expect, test } from "runlet";
import { withTax } from "./price.ts";

test("adds a fifth", () => {
  expect(withTax(100)).toBe(120);
});
