import { check } from "../../checks/support/check.ts";
import { breaks, holds } from "../../checks/support/claims.ts";
import { runlet } from "../../checks/support/runner.ts";

const { expect } = runlet;

check("expect.arrayOf compares every item", () => {
  holds({ ids: [1, 2] }, (it) => it.toEqual({ ids: expect.arrayOf(expect.any(Number)) }));
  holds([], (it) => it.toEqual(expect.arrayOf({ a: 1 })));
  breaks([1, "2"], (it) => it.toEqual(expect.arrayOf(expect.any(Number))));
  breaks("aa", (it) => it.toEqual(expect.arrayOf("a")));
  holds([1, 2], (it) => it.toEqual(expect.not.arrayOf(1)));
});

check("a hole is an item too", () => {
  breaks(Array(2), (it) => it.toEqual(expect.arrayOf(1)));
});
