import { expect, test } from "runlet";
import { wrap } from "./wrap.ts";

// The runner wrote both of these arguments. Delete them, and it will again.

test("breaks lines between words", () => {
  expect(wrap("Put the kettle on and warm the pot", 14)).toMatchInlineSnapshot(`
    "Put the kettle
    on and warm
    the pot"
  `);
});

test("refuses a word that cannot fit", () => {
  expect(() => wrap("teapot", 3)).toThrowErrorMatchingInlineSnapshot(
    `[RangeError: "teapot" is wider than 3]`,
  );
});
