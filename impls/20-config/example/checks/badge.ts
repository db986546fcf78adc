import { expect, test } from "runlet";
import { badge } from "@/badge";

test("a badge stops counting at 99", () => {
  expect([badge(7), badge(120)]).toEqual(["<b>7</b>", "<b>99+</b>"]);
});
