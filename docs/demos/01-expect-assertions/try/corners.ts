import { runTests, test } from "../src/index.ts";
import { expect } from "../src/warm-up.ts";

test("the average of no prices is NaN", () => {
  expect(0 / 0).toBe(NaN);
});

test("a small debt rounds to plain zero", () => {
  const balance = Math.round(-0.2);
  console.log(`  (the customer sees ${balance.toLocaleString("en")})`);
  expect(balance).toBe(0);
});

await runTests();
