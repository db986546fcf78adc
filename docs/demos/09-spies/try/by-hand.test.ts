import { expect, test } from "runlet";

const roll = () => Math.floor(Math.random() * 6) + 1;

test("no roll is higher than six", () => {
  const real = Math.random;
  Math.random = () => 1;
  expect(roll()).toBeLessThanOrEqual(6);
  Math.random = real;
});

test("two random numbers differ", () => {
  expect(Math.random()).not.toBe(Math.random());
});
