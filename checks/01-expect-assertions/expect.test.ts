import { check, fails, passes, same, section } from "../support/check.ts";
import { breaks, holds } from "../support/claims.ts";
import { runlet } from "../support/runner.ts";

const { expect } = runlet;

section("A real toBe");

check("toBe accepts the same value and throws for another", () => {
  const object = {};
  passes(() => expect(1).toBe(1));
  passes(() => expect(object).toBe(object));
  fails(() => expect(1).toBe("1"));
  fails(() => expect(null).toBe(undefined));
  fails(() => expect({}).toBe({}));
});

check("toBe judges NaN and -0 as Object.is does", () => {
  passes(() => expect(NaN).toBe(NaN));
  fails(() => expect(0).toBe(-0));
});

check("the message says what was expected and what was received", () => {
  same(fails(() => expect(1).toBe(2)).message, "Expected 2 but received 1");
});

check("each expect() remembers its own value", () => {
  const [one, two] = [expect(1), expect(2)];
  passes(() => one.toBe(1));
  passes(() => two.toBe(2));
});

section("Equal contents");

check("toEqual compares nested values, whatever the order of keys", () => {
  passes(() => expect({ a: [1, { b: 2 }], c: 3 }).toEqual({ c: 3, a: [1, { b: 2 }] }));
  fails(() => expect({ a: [1, { b: 2 }] }).toEqual({ a: [1, { b: 3 }] }));
  fails(() => expect([1, 2]).toEqual([2, 1]));
});

check("toEqual looks inside Date, RegExp, Map and Set", () => {
  const makers = [
    (n) => new Date(n),
    (n) => new RegExp(`a{${n}}`),
    (n) => new Map([["key", { n }]]),
    (n) => new Set([n]),
  ];
  for (const make of makers) {
    passes(() => expect(make(1)).toEqual(make(1)));
    fails(() => expect(make(1)).toEqual(make(2)));
  }
});

check("toEqual survives a cycle", () => {
  function loop(name) {
    const node = { name };
    return Object.assign(node, { self: node });
  }
  passes(() => expect(loop("a")).toEqual(loop("a")));
  same(fails(() => expect(loop("a")).toEqual(loop("b"))) instanceof RangeError, false);
});

section("Exercises");

check("exercise 1: toBeTruthy and toBeFalsy", () => {
  for (const value of [1, "0", [], {}]) {
    passes(() => expect(value).toBeTruthy());
    fails(() => expect(value).toBeFalsy());
  }
  for (const value of [0, "", null, undefined, NaN, false, 0n]) {
    passes(() => expect(value).toBeFalsy());
    fails(() => expect(value).toBeTruthy());
  }
});

check("exercise 2: toBeNull, toBeUndefined and toBeDefined", () => {
  passes(() => expect(null).toBeNull());
  fails(() => expect(undefined).toBeNull());
  passes(() => expect(undefined).toBeUndefined());
  fails(() => expect(null).toBeUndefined());
  passes(() => expect(null).toBeDefined());
  fails(() => expect(undefined).toBeDefined());
});

check("exercise 3: .not turns every matcher round", () => {
  holds(1, (it) => it.toBe(1));
  breaks([1], (it) => it.toEqual([2]));
  breaks(0, (it) => it.toBeTruthy());
  holds(0, (it) => it.toBeFalsy());
  breaks(0, (it) => it.toBeNull());
  breaks(0, (it) => it.toBeUndefined());
  holds(0, (it) => it.toBeDefined());
});

check("exercise 3: .not leaves the assertion that it came from alone", () => {
  const assertion = expect(1);
  passes(() => assertion.not.toBe(2));
  passes(() => assertion.toBe(1));
});
