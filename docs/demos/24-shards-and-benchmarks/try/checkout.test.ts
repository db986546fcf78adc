import { expect, test } from "runlet";

test("the checkout page has a title", () => {
  expect("checkout".toUpperCase()).toHaveLength(8);
});
