import {
  check,
  contains,
  fails,
  lacks,
  passes,
  same,
  section,
} from "../support/check.ts";
import { breaks, holds, misused } from "../support/claims.ts";
import { runlet } from "../support/runner.ts";

const { expect } = runlet;

section("Step 1: Turn a table into methods");

check("expect.extend adds a matcher, and .not works on it", () => {
  expect.extend({
    toBeBetween: (value, low, high) => ({
      pass: low <= value && value <= high,
      message: () => `${value} and ${low}..${high}`,
    }),
  });
  holds(5, (it) => it.toBeBetween(1, 9));
  breaks(0, (it) => it.toBeBetween(1, 9));
  same(fails(() => expect(0).toBeBetween(1, 9)).message, "0 and 1..9");
});

check("expect.extend adds every row of its table", () => {
  expect.extend({
    toBeOdd: (n) => ({ pass: n % 2 === 1, message: () => "" }),
    toBeEven: (n) => ({ pass: n % 2 === 0, message: () => "" }),
  });
  holds(1, (it) => it.toBeOdd());
  holds(2, (it) => it.toBeEven());
});

check("a later row replaces an earlier one of the same name", () => {
  expect.extend({ toBeLucky: (n) => ({ pass: n === 7, message: () => "" }) });
  expect.extend({ toBeLucky: (n) => ({ pass: n === 8, message: () => "" }) });
  holds(8, (it) => it.toBeLucky());
});

check("a row that is not a function is refused, and is named", () => {
  contains(fails(() => expect.extend({ toBeFive: 5 })).message, "toBeFive");
});

check("the label reaches the message", () => {
  contains(fails(() => expect(1, "stock").toBe(2)).message, "stock");
});

section("Step 2: Decide in one place");

check("a matcher gets the received value, and then its arguments", () => {
  let seen;
  expect.extend({
    toNote: (...args) => ({ pass: Boolean((seen = args)), message: () => "" }),
  });
  expect("tea").toNote(1, 2);
  same(seen, ["tea", 1, 2]);
});

check("a matcher's `this` has isNot, equals and utils", () => {
  const seen = [];
  expect.extend({
    toSpy() {
      seen.push([this.isNot, this.equals([{ a: 1 }], [{ a: 1 }]), this.equals(1, 2)]);
      const { printReceived, printExpected, stringify, matcherHint, diff } = this.utils;
      const parts = [
        printReceived(11),
        printExpected(22),
        stringify(33),
        matcherHint("toSpy"),
        diff(44, 55),
      ];
      return { pass: false, message: () => parts.join() };
    },
  });
  contains(fails(() => expect(1).toSpy()).message, "11", "22", "33", "toSpy", "44", "55");
  expect(1).not.toSpy();
  same(seen, [
    [false, true, false],
    [true, true, false],
  ]);
});

check("a pass that is only truthy or falsy counts as true or false", () => {
  expect.extend({ toEcho: (pass) => ({ pass, message: () => "" }) });
  holds("yes", (it) => it.toEcho());
  breaks(null, (it) => it.toEcho());
});

check("a passing assertion builds no message", () => {
  let built = 0;
  expect.extend({ toPassQuietly: () => ({ pass: true, message: () => `${++built}` }) });
  expect(1).toPassQuietly();
  same(built, 0);
});

check("a result with no message fails with the matcher's name", () => {
  expect.extend({ toSayNothing: () => ({ pass: false }) });
  const { name, message } = fails(() => expect(1).toSayNothing());
  same(name, "AssertionError");
  contains(message, "toSayNothing");
});

check("an answer that is no result is refused after .not too", () => {
  expect.extend({ toReturnText: () => "yes" });
  misused(1, (it) => it.toReturnText());
});

check("the second argument of expect() starts the message", () => {
  same(
    fails(() => expect(1, "stock").toBe(2)).message,
    "stock: Expected 2 but received 1",
  );
  contains(fails(() => expect(1, "stock").not.toBe(1)).message, /^stock: /);
});

check("the error is an AssertionError that carries both values", () => {
  const { name, actual, expected } = fails(() => expect([1]).toEqual([2]));
  same(
    { name, actual, expected },
    { name: "AssertionError", actual: [1], expected: [2] },
  );
});

section("Step 3: Negate every matcher");

check(".not turns a matcher round, and a second .not turns it back", () => {
  passes(() => expect(1).not.toBeNull());
  fails(() => expect(null).not.toBeNull());
  passes(() => expect(null).not.not.toBeNull());
});

check(".not leaves the assertion that it came from alone", () => {
  const assertion = expect(1);
  passes(() => assertion.not.toBeNull());
  fails(() => assertion.toBeNull());
});

check(".not keeps the label", () => {
  contains(fails(() => expect(null, "stock").not.toBeNull()).message, "stock");
});

check("a message shows the value and the claim, and says not only after .not", () => {
  const plain = fails(() => expect("tea").toHaveLength(5)).message;
  contains(plain, /["']tea["']/, "5");
  lacks(plain, /\bnot\b/);
  contains(fails(() => expect("tea").not.toHaveLength(3)).message, /\bnot\b/);
});

check("a claim that passes does not print its value", () => {
  let reads = 0;
  const watched = {
    get price() {
      return ++reads;
    },
  };
  passes(() => expect(watched).toBeDefined());
  same({ reads }, { reads: 0 });
});

section("Step 4: Refuse a question that makes no sense");

check("a matcher that returns no result fails both ways", () => {
  expect.extend({ toForgetReturn() {}, toReturnFalse: () => false });
  misused(1, (it) => it.toForgetReturn());
  misused(1, (it) => it.toReturnFalse());
});

check("null, and an object with no pass, are not results", () => {
  expect.extend({ toReturnNull: () => null, toMisspell: () => ({ passed: true }) });
  misused(1, (it) => it.toMisspell());
  contains(fails(() => expect(1).not.toReturnNull()).message, "toReturnNull");
});

section("Also in this stage");

check("a name that is not a matcher throws, and is named", () => {
  contains(fails(() => expect(1).toBeWonderful()).message, "toBeWonderful");
  fails(() => expect(false).toBeTrue);
});

check("expect.fail and expect.unreachable always throw", () => {
  contains(fails(() => expect.fail("gave up")).message, "gave up");
  contains(
    fails(() => expect.unreachable("the default case")).message,
    "the default case",
  );
});

check("a message survives cycles, getters that throw and huge values", () => {
  const awkward = {
    get broken() {
      throw new Error("do not read");
    },
  };
  awkward.self = awkward;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const value of [
    awkward,
    proxy,
    Object.create(null),
    "x".repeat(1e6),
    Array(1e5).fill({ a: 1 }),
  ]) {
    const error = fails(() => expect(value).toBeNull());
    same([error.name, error.message.length < 2000], ["AssertionError", true]);
  }
});

check("a message tells apart values that String() would not", () => {
  contains(fails(() => expect("1").toBe(1)).message, /["']1["']/);
  contains(fails(() => expect(-0).toBe(0)).message, "-0");
  contains(fails(() => expect(1n).toBe(1)).message, "1n");
});
