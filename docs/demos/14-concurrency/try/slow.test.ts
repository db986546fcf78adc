import { expect, test } from "runlet";

const ask = (n: number) => new Promise((resolve) => setTimeout(resolve, 200, n));

test.each([1, 2, 3, 4, 5])("call %i", async (n) => {
  expect(await ask(n)).toBe(n);
});
