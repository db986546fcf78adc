import { expect, test } from "runlet";
import { type Item, totalOf } from "./invoice.ts";

test("adds up the items", () => {
  const items: Item[] = [{ price: 3, quantity: 2 }];
  expect(totalOf(items)).toBe(6);
});

test("a stack names the line that threw", () => {
  expect.assertions(1);
  try {
    totalOf([{ price: 3, quantity: -1 }]);
  } catch (error) {
    expect(/invoice\.ts:\d+/.exec((error as Error).stack!)?.[0]).toBe("invoice.ts:9");
  }
});
