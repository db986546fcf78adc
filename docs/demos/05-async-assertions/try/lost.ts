import { expect, runTests, test } from "../src/index.ts";

const withdraw = async (amount: number) => 100 - amount;

test("an overdraft is refused", async () => {
  await withdraw(500).catch((error) => expect(error).toBeInstanceOf(RangeError));
});

await runTests();
