import { expect, runTests, test } from "../src/index.ts";

const basket: string[] = [];

test("a basket holds what is put in", () => {
  basket.push("tea");
  expect(basket).toEqual(["coffee"]);
  basket.length = 0;
});

test("a new basket is empty", () => {
  expect(basket).toHaveLength(0);
});

await runTests();
