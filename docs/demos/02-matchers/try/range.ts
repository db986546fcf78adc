import { expect, runTests, test } from "../src/index.ts";

const password = "hunter2";

test("a password is long enough", () => {
  expect(password.length >= 12).toBe(true);
});

test("the same, as we would like to write it", () => {
  expect(password.length).toBeGreaterThanOrEqual(12);
});

await runTests();
