import { expect, test } from "runlet";
import { createReceipt, printReceipt } from "./receipt.ts";

const receipt = createReceipt({ tea: 450, scone: 300 });

test("a receipt has an id, its prices and a total", () => {
  expect(receipt).toMatchSnapshot({ id: expect.any(String) });
});

test("it prints in two columns", () => {
  expect(printReceipt(receipt)).toMatchInlineSnapshot(`
    "tea.........  4.50
    scone.......  3.00
    ------------------
    total.......  7.50"
  `);
});

test("an empty one is refused", () => {
  expect(() => createReceipt({})).toThrowErrorMatchingInlineSnapshot(
    `[RangeError: nothing was bought]`,
  );
});
