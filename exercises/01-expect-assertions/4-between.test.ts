import { check, contains, fails } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";

const { expect } = runlet;

check("toBeBetween accepts both ends, and nothing outside them", () => {
  for (const value of [1, 2, 3]) {
    expect(value).toBeBetween(1, 3);
    fails(() => expect(value).not.toBeBetween(1, 3));
  }
  contains(fails(() => expect(4).toBeBetween(1, 3)).message, "4");
});

check("only a number is between two numbers", () => {
  for (const value of [NaN, "2", null]) {
    expect(value).not.toBeBetween(0, 3);
    fails(() => expect(value).toBeBetween(0, 3));
  }
});
