import { afterAll, expect, test } from "runlet";

test("strips a # TODO comment", () => {
  expect("x = 1 # TODO".split("#")[0]).toBe("x = 1");
});

afterAll(() => {
  throw new Error("could not remove the scratch folder");
});
