import { check, contains, fails, same, section } from "../support/check.ts";
import { breaks, holds, misused } from "../support/claims.ts";
import { runlet } from "../support/runner.ts";

const { expect } = runlet;

section("Methods from a table");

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

section("One place to fail");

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

check("a passing assertion builds no message", () => {
  let built = 0;
  expect.extend({ toPassQuietly: () => ({ pass: true, message: () => `${++built}` }) });
  expect(1).toPassQuietly();
  same(built, 0);
});

check("a matcher that returns no result fails both ways", () => {
  expect.extend({ toForgetReturn() {}, toReturnFalse: () => false });
  misused(1, (it) => it.toForgetReturn());
  misused(1, (it) => it.toReturnFalse());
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

section("Printing a value");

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
