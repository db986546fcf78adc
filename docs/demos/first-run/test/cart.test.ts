import { expect, test } from "runlet";
import { shipping, total } from "../src/cart.ts";

test("adds shipping to a small order", () => {
  expect(total([{ name: "Tea", price: 450, count: 2 }])).toBe(1390);
});

test("ships free from 50.00", () => {
  expect(shipping([{ name: "Teapot", price: 2500, count: 2 }])).toBe(0);
});
