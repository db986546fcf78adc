import { expect, runTests, test } from "../src/index.ts";

const withdraw = async (amount: number) => 100 - amount;

test("with a count", async () => {
  expect.assertions(1);
  await withdraw(500).catch((error) => expect(error).toBeInstanceOf(RangeError));
});

test("with rejects", async () => {
  await expect(withdraw(500)).rejects.toThrow(RangeError);
});

await runTests();
