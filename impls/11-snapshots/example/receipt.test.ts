import { expect, test } from "runlet";
import { createReceipt, printReceipt } from "./receipt.ts";

const receipt = createReceipt({ tea: 450, scone: 300 });

test("a receipt has an id, its prices and a total", () => {
  expect(receipt).toMatchSnapshot({ id: expect.any(String) });
});

test("it prints in two columns", async () => {
  await expect(printReceipt(receipt)).toMatchFileSnapshot("./receipt.txt");
});

test("an empty one is refused", () => {
  expect(() => createReceipt({})).toThrowErrorMatchingSnapshot();
});
