import { expectRejection, test } from "./tiny-rejects.ts";

process.on("unhandledRejection", (error) => console.log(`Too late: ${error}`));
const withdraw = (amount: number) =>
  new Promise((resolve) => setTimeout(resolve, 10, 100 - amount));

await test("with await", async () => {
  await expectRejection(withdraw(500));
});
await test("without await", async () => {
  expectRejection(withdraw(500));
});
