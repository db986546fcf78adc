import { describe, expectTypeOf, test } from "runlet";
import { pick } from "./pick.ts";

const user = { id: 7, name: "Ada" };

describe("pick", () => {
  test("gives a type with only the chosen keys", () => {
    expectTypeOf(pick(user, ["id"])).toEqualTypeOf<{ id: number }>();
  });

  test("refuses a key that the object lacks", () => {
    // @ts-expect-error
    pick(user, ["email"]);
  });
});
