import { check, contains, fails, same, section } from "../support/check.ts";
import { breaks, holds, misused } from "../support/claims.ts";
import { runlet } from "../support/runner.ts";

const throws = (value) => () => {
  throw value;
};

section("Step 4: Refuse a question that makes no sense");

check("toHaveLength reads length, or the size of a Set or Map", () => {
  holds("", (it) => it.toHaveLength(0));
  holds(new Map([[1, 2]]), (it) => it.toHaveLength(1));
  breaks([1, 2], (it) => it.toHaveLength(3));
  misused({}, (it) => it.toHaveLength(0));
  misused(null, (it) => it.toHaveLength(0));
});

check("toHaveLength needs a number, and names itself when it refuses", () => {
  misused([1], (it) => it.toHaveLength("1"));
  contains(fails(() => runlet.expect(undefined).toHaveLength(0)).message, "toHaveLength");
});

check("a Set has a length, and another object with a size does not", () => {
  holds(new Set(["a", "b"]), (it) => it.toHaveLength(2));
  misused({ size: 2 }, (it) => it.toHaveLength(2));
});

section("Step 5: Catch a throw");

check("toThrow takes nothing, text, a pattern, a class or an error", () => {
  const full = throws(new RangeError("disk (c:) is full"));
  holds(full, (it) => it.toThrow());
  holds(full, (it) => it.toThrowError("(c:)"));
  holds(full, (it) => it.toThrow(/^disk/));
  holds(full, (it) => it.toThrow(Error));
  holds(full, (it) => it.toThrow(new RangeError("disk (c:) is full")));
  breaks(full, (it) => it.toThrow("disk.*full"));
  breaks(full, (it) => it.toThrow(TypeError));
  breaks(full, (it) => it.toThrow(new RangeError("disk")));
  breaks(
    () => {},
    (it) => it.toThrow(),
  );
});

check("a thrown undefined is a throw, but has no message to match", () => {
  holds(throws(undefined), (it) => it.toThrow());
  breaks(throws(undefined), (it) => it.toThrow("disk full"));
  breaks(throws(undefined), (it) => it.toThrow(/undefined/));
  holds(throws("disk full"), (it) => it.toThrow("disk"));
});

check("toThrow on something that is not a function fails both ways", () => {
  misused(42, (it) => it.toThrow());
  misused(new Error("already thrown"), (it) => it.toThrow());
});

check("toThrow calls the function once, even when it fails", () => {
  let calls = 0;
  fails(() => runlet.expect(() => calls++).toThrow());
  same({ calls }, { calls: 1 });
});

check("the message of toThrow shows what was wanted and what was thrown", () => {
  const full = throws(new Error("disk full"));
  contains(
    fails(() => runlet.expect(full).toThrow("offline")).message,
    "offline",
    "disk full",
  );
});

section("Also in this stage");

check("toBeNullable", () => {
  holds(null, (it) => it.toBeNullable());
  holds(undefined, (it) => it.toBeNullable());
  breaks(0, (it) => it.toBeNullable());
});

check("toBeOneOf compares deeply, and needs something to choose from", () => {
  holds({ id: 2 }, (it) => it.toBeOneOf([{ id: 1 }, { id: 2 }]));
  holds("a", (it) => it.toBeOneOf(new Set(["a"])));
  breaks("c", (it) => it.toBeOneOf(["a", "b"]));
  misused("a", (it) => it.toBeOneOf([]));
  misused("a", (it) => it.toBeOneOf("abc"));
});

check("toSatisfy asks a function, which must answer at once", () => {
  holds(4, (it) => it.toSatisfy((n) => n % 2 === 0));
  breaks(3, (it) => it.toSatisfy((n) => n % 2 === 0));
  misused(3, (it) => it.toSatisfy(async () => false));
});

check("toBeTypeOf", () => {
  holds(1n, (it) => it.toBeTypeOf("bigint"));
  holds(null, (it) => it.toBeTypeOf("object"));
  breaks("1", (it) => it.toBeTypeOf("number"));
  misused([], (it) => it.toBeTypeOf("array"));
});

check("toBeInstanceOf", () => {
  holds(new RangeError(), (it) => it.toBeInstanceOf(Error));
  breaks(null, (it) => it.toBeInstanceOf(Object));
  misused({}, (it) => it.toBeInstanceOf(undefined));
});

check("the four comparisons, on numbers and bigints", () => {
  for (const two of [2, 2n]) {
    holds(3, (it) => it.toBeGreaterThan(two));
    breaks(two, (it) => it.toBeGreaterThan(2));
    holds(two, (it) => it.toBeGreaterThanOrEqual(2));
    breaks(1, (it) => it.toBeGreaterThanOrEqual(two));
    holds(1, (it) => it.toBeLessThan(two));
    breaks(two, (it) => it.toBeLessThan(2));
    holds(two, (it) => it.toBeLessThanOrEqual(2));
    breaks(3, (it) => it.toBeLessThanOrEqual(two));
  }
  breaks(NaN, (it) => it.toBeLessThanOrEqual(1));
  misused("3", (it) => it.toBeGreaterThan(2));
  misused(3, (it) => it.toBeLessThan(undefined));
});

check("toBeCloseTo allows half a unit in the last digit", () => {
  holds(0.1 + 0.2, (it) => it.toBeCloseTo(0.3));
  holds(1.004, (it) => it.toBeCloseTo(1));
  breaks(1.006, (it) => it.toBeCloseTo(1));
  breaks(1.004, (it) => it.toBeCloseTo(1, 3));
  holds(Infinity, (it) => it.toBeCloseTo(Infinity));
  breaks(Infinity, (it) => it.toBeCloseTo(-Infinity));
  misused(undefined, (it) => it.toBeCloseTo(1));
});

check("toBeNaN", () => {
  holds(NaN, (it) => it.toBeNaN());
  breaks("text", (it) => it.toBeNaN());
});

check("toMatch takes literal text or a pattern, even a global one", () => {
  const global = /b/g;
  holds("a.c", (it) => it.toMatch("a.c"));
  breaks("abc", (it) => it.toMatch("a.c"));
  holds("abc", (it) => it.toMatch(global));
  holds("abc", (it) => it.toMatch(global));
  misused(123, (it) => it.toMatch("2"));
  misused("abc", (it) => it.toMatch(undefined));
});

check("toContain finds text in a string, and the very item in a collection", () => {
  holds("teapot", (it) => it.toContain("pot"));
  holds([1, NaN], (it) => it.toContain(NaN));
  holds(new Set(["a"]), (it) => it.toContain("a"));
  breaks([{ id: 1 }], (it) => it.toContain({ id: 1 }));
  misused(undefined, (it) => it.toContain(1));
  misused({ a: 1 }, (it) => it.toContain("a"));
  misused("teapot", (it) => it.toContain(/pot/));
});

check("toContainEqual compares items deeply", () => {
  holds([{ id: 1 }], (it) => it.toContainEqual({ id: 1 }));
  breaks(new Set([{ id: 1 }]), (it) => it.toContainEqual({ id: 2 }));
  misused(5, (it) => it.toContainEqual(5));
});

check("toHaveProperty follows dotted, bracket and array paths", () => {
  const order = { lines: [{ item: "tea" }], "a.b": { c: 1 }, note: undefined };
  holds(order, (it) => it.toHaveProperty("lines.0.item"));
  holds(order, (it) => it.toHaveProperty("lines[0].item", "tea"));
  holds(order, (it) => it.toHaveProperty(["a.b", "c"], 1));
  holds(order, (it) => it.toHaveProperty("a.b", { c: 1 }));
  holds(order, (it) => it.toHaveProperty("lines[0].item.length", 3));
  breaks(order, (it) => it.toHaveProperty("lines[1].item"));
  breaks(order, (it) => it.toHaveProperty("lines[0].item", "jam"));
  misused(null, (it) => it.toHaveProperty("a"));
  misused(order, (it) => it.toHaveProperty(undefined));
});

check("toHaveProperty tells a missing property from an undefined one", () => {
  holds({ note: undefined }, (it) => it.toHaveProperty("note"));
  holds({ note: undefined }, (it) => it.toHaveProperty("note", undefined));
  breaks({ note: 1 }, (it) => it.toHaveProperty("note", undefined));
  breaks({}, (it) => it.toHaveProperty("note", undefined));
  holds(new Map(), (it) => it.toHaveProperty("size", 0));
});
