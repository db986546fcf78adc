import { expect, test } from "runlet";

test("a file that asks for no DOM has none", () => {
  expect(typeof document).toBe("undefined");
});
