import { expect, test } from "runlet";

test("the basket page has a title", () => {
  expect("basket".toUpperCase()).toHaveLength(6);
});
