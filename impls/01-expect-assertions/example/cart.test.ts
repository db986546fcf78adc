import { expect, runTests, test } from "../src/index.ts";
import { add, averagePrice, find, total } from "./cart.ts";

const cart = add(add([], "tea", 450), "scone", 300);

test("adds up the prices", () => {
  expect(total(cart)).toBe(750);
});

test("counts an item that is added again", () => {
  expect(add(cart, "tea", 450)).toEqual([
    { item: "tea", cents: 450, quantity: 2 },
    { item: "scone", cents: 300, quantity: 1 },
  ]);
});

test("leaves the old cart alone", () => {
  expect(add(cart, "jam", 120)).not.toBe(cart);
  expect(find(cart, "jam")).toBeUndefined();
});

test("an empty cart has no average price", () => {
  expect(averagePrice([])).toBe(NaN);
});

const { failed } = await runTests();
process.exitCode = failed > 0 ? 1 : 0;
