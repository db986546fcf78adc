import { expect, test } from "vitest";
import { withTax } from "@/tax";

test("adds a fifth", () => {
  expect(withTax(100)).toBe(120);
});
