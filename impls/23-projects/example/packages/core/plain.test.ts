import { expect, test } from "runlet";

test("a folder with no config has the defaults", () => {
  expect("describe" in globalThis).toBe(false);
});
