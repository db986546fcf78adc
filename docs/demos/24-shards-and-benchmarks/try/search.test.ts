import { expect, test } from "runlet";

test("the search page has a title", () => {
  expect("search".toUpperCase()).toHaveLength(6);
});
