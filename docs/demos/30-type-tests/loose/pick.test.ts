import { expect, test } from "runlet";
import { pick } from "./pick.ts";

test("keeps the chosen keys", () => {
  expect(pick({ id: 7, name: "Ada" }, ["id"])).toEqual({ id: 7 });
});
