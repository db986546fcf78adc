import { expect, test } from "runlet";

test("has nothing to do with tax", () => {
  expect("Red Hat".toLowerCase().replaceAll(" ", "-")).toBe("red-hat");
});
