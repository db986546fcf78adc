import { check, contains, fails, passes, same, section } from "../support/check.ts";
import { breaks, holds } from "../support/claims.ts";
import { runlet } from "../support/runner.ts";

const { expect } = runlet;

section("Step 1: Throw on a false claim");

check("a true claim passes, and throws after .not", () => {
  holds(1, (it) => it.toBe(1));
});

check("a false claim throws an Error, and passes after .not", () => {
  breaks(1, (it) => it.toBe(2));
});

check("the message says what was expected and what was received", () => {
  same(fails(() => expect(1).toBe(2)).message, "Expected 2 but received 1");
});

check("the message shows the received value through format", () => {
  contains(fails(() => expect("tea").toBe(2)).message, /["']tea["']/);
});

check("a claim that passes builds no message", () => {
  let reads = 0;
  const watched = {
    get price() {
      return ++reads;
    },
  };
  passes(() => expect(watched).toBe(watched));
  same({ reads }, { reads: 0 });
});

section("Step 2: Show a value");

check("a string is shown in quotes, and a number without", () => {
  contains(fails(() => expect("1").toBe(2)).message, /["']1["']/);
  contains(fails(() => expect(1).toBe(0)).message, "Expected 0 but received 1");
});

check("negative zero keeps its sign", () => {
  contains(fails(() => expect(-0).toBe(1)).message, "-0");
});

check("an object is shown with its contents", () => {
  contains(fails(() => expect({ item: "tea" }).toBe(1)).message, "item", "tea");
});

check("NaN is not shown as null", () => {
  contains(fails(() => expect(NaN).toBe(1)).message, "NaN");
});

section("Step 3: The same, or equal");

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

check("both matchers show the expected value through format", () => {
  contains(fails(() => expect(1).toBe("jam")).message, /["']jam["']/);
  contains(fails(() => expect(1).toEqual({ item: "jam" })).message, "item", "jam");
});

section("Step 4: Five matchers with no argument");

check("toBeTruthy and toBeFalsy judge a value as an if would", () => {
  for (const value of [1, "0", [], {}]) {
    passes(() => expect(value).toBeTruthy());
    fails(() => expect(value).toBeFalsy());
  }
  for (const value of [0, "", null, undefined, NaN, false, 0n]) {
    passes(() => expect(value).toBeFalsy());
    fails(() => expect(value).toBeTruthy());
  }
});

check("toBeNull, toBeUndefined and toBeDefined tell null from undefined", () => {
  passes(() => expect(null).toBeNull());
  fails(() => expect(undefined).toBeNull());
  passes(() => expect(undefined).toBeUndefined());
  fails(() => expect(null).toBeUndefined());
  passes(() => expect(null).toBeDefined());
  fails(() => expect(undefined).toBeDefined());
});

check("a falsy value is still defined, and is not null", () => {
  holds(0, (it) => it.toBeDefined());
  breaks(0, (it) => it.toBeNull());
  breaks("", (it) => it.toBeUndefined());
});

check(
  "toBeTruthy and toBeFalsy work after .not, for values that are not booleans",
  () => {
    holds("tea", (it) => it.toBeTruthy());
    breaks("tea", (it) => it.toBeFalsy());
  },
);

section("Step 5: Put expect together");

check("each expect() remembers its own value", () => {
  const [one, two] = [expect(1), expect(2)];
  passes(() => one.toBe(1));
  passes(() => two.toBe(2));
});

check(".not turns every matcher round", () => {
  holds(1, (it) => it.toBe(1));
  breaks([1], (it) => it.toEqual([2]));
  breaks(0, (it) => it.toBeTruthy());
  holds(0, (it) => it.toBeFalsy());
  breaks(0, (it) => it.toBeNull());
  breaks(0, (it) => it.toBeUndefined());
  holds(0, (it) => it.toBeDefined());
});

check(".not leaves the assertion that it came from alone", () => {
  const assertion = expect(1);
  passes(() => assertion.not.toBe(2));
  passes(() => assertion.toBe(1));
});
