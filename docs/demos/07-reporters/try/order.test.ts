import { expect, test } from "runlet";

const lines = (last: number) =>
  [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, last].map((quantity) => ({
    item: "tea",
    quantity,
  }));

test("an order keeps its lines", () => {
  console.log("loading the order");
  expect(lines(21)).toEqual(lines(12));
});
