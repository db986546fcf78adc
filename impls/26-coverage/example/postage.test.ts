import { expect, test } from "runlet";
import { postage } from "./postage.ts";

test("a heavy parcel costs more", () => {
  expect([postage(200, false), postage(1500, false)]).toEqual([3, 7]);
});
