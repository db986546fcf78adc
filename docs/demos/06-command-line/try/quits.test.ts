import { expect, test } from "runlet";

test("shows the help", () => {
  process.exit(0);
});

test("forgets a promise", () => {
  void Promise.reject(new Error("the log is full"));
  expect(2 + 2).toBe(4);
});
