import { expect, test } from "../../src/index.ts";

test("saves the cart", () => {
  setTimeout(() => {
    expect("not saved").toBe("saved");
  });
});
