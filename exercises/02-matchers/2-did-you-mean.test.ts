import { check, contains, fails } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";

const { expect } = runlet;

check("a name in the wrong case gets the right one suggested", () => {
  contains(fails(() => expect(1).toBeNan()).message, "toBeNan", "toBeNaN");
});

check("custom matchers are suggested too", () => {
  expect.extend({ toBeURL: () => ({ pass: true, message: () => "" }) });
  contains(fails(() => expect(1).toBeUrl()).message, "toBeURL");
});
