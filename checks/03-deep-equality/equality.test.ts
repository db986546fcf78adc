import { check, contains, fails, same, section } from "../support/check.ts";
import { breaks, holds, misused } from "../support/claims.ts";
import { runlet } from "../support/runner.ts";

const { expect } = runlet;

function equal(a, b) {
  holds(a, (it) => it.toEqual(b));
  holds(b, (it) => it.toStrictEqual(a));
}

function unequal(a, b) {
  breaks(a, (it) => it.toEqual(b));
  breaks(b, (it) => it.toEqual(a));
  breaks(a, (it) => it.toStrictEqual(b));
  breaks({ inside: a }, (it) => it.toMatchObject({ inside: b }));
}

function looselyEqual(a, b) {
  holds({ deep: [a] }, (it) => it.toEqual({ deep: [b] }));
  holds(b, (it) => it.toEqual(a));
  breaks({ deep: [a] }, (it) => it.toStrictEqual({ deep: [b] }));
  breaks(b, (it) => it.toStrictEqual(a));
}

class Coin {
  value = 2;
  get worth() {
    return this.value * 100;
  }
}

section("Step 1: Walk two values together");

check("nested values are equal whatever the order of their keys", () => {
  equal({ a: [1, { b: 2, c: 3 }], d: 4 }, { d: 4, a: [1, { c: 3, b: 2 }] });
  unequal({ a: [1, { b: 2 }] }, { a: [1, { b: 3 }] });
});

check("a key that only one side has is a difference, on either side", () => {
  breaks({ a: 1 }, (it) => it.toEqual({ a: 1, b: 2 }));
  breaks({ a: 1, b: null }, (it) => it.toEqual({ a: 1 }));
  breaks({ a: 1, b: undefined }, (it) => it.toEqual({ a: 1, c: 2 }));
});

check("an object equals no primitive, and two functions are not walked", () => {
  unequal(null, {});
  unequal({}, 1);
  unequal(
    () => 1,
    () => 1,
  );
});

check("primitives are compared with Object.is, at any depth", () => {
  equal({ n: NaN }, { n: NaN });
  unequal({ n: 0 }, { n: -0 });
  unequal({ n: 1 }, { n: "1" });
  unequal({ n: null }, { n: undefined });
  unequal({ f: () => {} }, { f: () => {} });
});

check("symbol keys count, and hidden properties do not", () => {
  const id = Symbol("id");
  equal({ [id]: 1 }, { [id]: 1 });
  unequal({ [id]: 1 }, { [id]: 2 });
  equal(Object.defineProperty({}, "hidden", { value: 1 }), {});
  unequal(Object.defineProperty({ b: 1 }, "a", { value: 2 }), { a: 1 });
});

check("only toStrictEqual minds undefined properties, holes and classes", () => {
  looselyEqual({ a: 1, b: undefined }, { a: 1 });
  looselyEqual({ a: undefined }, { b: undefined });
  looselyEqual(Object.assign([], { 1: "b" }), [undefined, "b"]);
  looselyEqual(new Coin(), { value: 2 });
  unequal({ a: undefined }, { b: 1 });
});

check("the special cases are asked first, and a no from them is final", () => {
  holds({ n: 1 }, (it) => it.toEqual({ n: expect.any(Number) }));
  const never = { asymmetricMatch: () => false };
  breaks({ n: {} }, (it) => it.toEqual({ n: Object.create(never) }));
});

check("the received value stays on the received side, at any depth", () => {
  holds([{ a: 1, b: 2 }], (it) => it.toMatchObject([{ a: 1 }]));
  breaks([{ a: 1 }], (it) => it.toMatchObject([{ a: 1, b: 2 }]));
});

section("Step 2: Stop going round a cycle");

check("cycles end, and a shared object is compared each time it appears", () => {
  function folder(file) {
    const root = { entries: new Set() };
    root.entries.add({ file, owner: root });
    return root;
  }
  equal(folder("a"), folder("a"));
  unequal(folder("a"), folder("b"));
  const shared = { city: "Oslo" };
  equal([shared, shared], [{ city: "Oslo" }, { city: "Oslo" }]);
  unequal([shared, shared], [{ city: "Oslo" }, { city: "Lima" }]);
});

check("an object that appears twice is no cycle", () => {
  const coin = new Coin();
  equal([coin, coin], [new Coin(), new Coin()]);
});

check("values that loop in different places are unequal", () => {
  const [short, long] = [{}, { next: {} }];
  short.next = short;
  long.next.next = long;
  breaks(short, (it) => it.toEqual(long));
  breaks(long, (it) => it.toEqual(short));
});

check("a pattern may unroll a cycle", () => {
  const node = { name: "a" };
  node.next = node;
  holds(node, (it) => it.toMatchObject({ next: { next: { name: "a" } } }));
  breaks(node, (it) => it.toMatchObject({ next: { next: { name: "b" } } }));
});

check("a value that fills the call stack gets an error that says how deep it is", () => {
  const nest = (leaf) =>
    Array.from({ length: 10_000 }).reduce((inner) => new Set([inner]), leaf);
  try {
    expect(nest(1)).toEqual(nest(1));
  } catch (error) {
    contains(error.message, /deep|nested|levels/i);
  }
});

section("Step 3: Tell kinds apart");

check("values of different kinds are unequal", () => {
  unequal([], new Date(0));
  unequal(["a", undefined], ["a"]);
  unequal(new Set(["k"]), ["k"]);
  unequal({}, new Map([["k", 1]]));
  unequal({ 0: "a" }, ["a"]);
  unequal(1, Object(1));
});

check("hidden contents count, and then properties do", () => {
  equal(new Date(1), new Date(1));
  unequal(new Date(1), new Date(2));
  unequal([1], [2]);
  unequal([], new Set());
  breaks({}, (it) => it.toEqual([]));
});

check("a class counts only for toStrictEqual", () => {
  looselyEqual(new Coin(), { value: 2 });
});

check("a pattern is matched as a pattern, and an array in it as an array", () => {
  holds([{ a: 1, b: 2 }], (it) => it.toMatchObject([{ a: 1 }]));
  breaks([1, 2], (it) => it.toMatchObject([1]));
});

check("errors are compared by name, message, fields and members", () => {
  const quota = (left) => Object.assign(new Error("over quota"), { left });
  const batch = (text) => new AggregateError([new Error(text)], "batch");
  equal(quota(0), quota(0));
  unequal(quota(0), quota(3));
  unequal(new Error("a"), new Error("b"));
  unequal(new RangeError("bad"), new TypeError("bad"));
  equal(batch("a"), batch("a"));
  unequal(batch("a"), batch("b"));
});

check("an error's cause counts when the expected error has one", () => {
  const failed = (cause) => new Error("failed", { cause });
  unequal(failed("disk"), failed("net"));
  holds(failed("disk"), (it) => it.toEqual(new Error("failed")));
  breaks(new Error("failed"), (it) => it.toEqual(failed("disk")));
});

section("Step 4: Match a pattern");

check("toMatchObject ignores extra properties at any depth, but not extra items", () => {
  const order = { id: 7, lines: [{ item: "tea", cents: 450 }], coin: new Coin() };
  holds(order, (it) =>
    it.toMatchObject({ lines: [{ item: "tea" }], coin: { worth: 200 } }),
  );
  breaks(order, (it) => it.toMatchObject({ lines: [] }));
  breaks(order, (it) => it.toMatchObject({ note: undefined }));
  breaks(order, (it) => it.toMatchObject({ id: {} }));
  holds(new Error("late"), (it) => it.toMatchObject({ message: "late" }));
  holds(Object.assign(new Error("late"), { by: 5 }), (it) =>
    it.toMatchObject(new Error("late")),
  );
  misused(null, (it) => it.toMatchObject({}));
  misused(order, (it) => it.toMatchObject("id"));
});

check("a pattern's symbol keys count, and so do its hidden contents", () => {
  const id = Symbol("id");
  breaks({ [id]: 1 }, (it) => it.toMatchObject({ [id]: 2 }));
  breaks({ at: new Date(1) }, (it) => it.toMatchObject({ at: new Date(2) }));
  holds({ at: new Date(1), n: 1 }, (it) => it.toMatchObject({ at: new Date(1) }));
  breaks({ at: {} }, (it) => it.toMatchObject({ at: new Date(1) }));
  breaks({ name: "Error", message: "late" }, (it) => it.toMatchObject(new Error("late")));
});

check("the fields of an error in a pattern count", () => {
  const late = (by) => Object.assign(new Error("late"), { by });
  breaks(late(5), (it) => it.toMatchObject(late(6)));
});

section("Also in this stage");

check("dates, patterns, boxed values and URLs are compared by value", () => {
  const makers = [
    (n) => new Date(n),
    (n) => new RegExp("a", n === 1 ? "g" : "i"),
    (n) => Object(n),
    (n) => Object(BigInt(n)),
    (n) => new URL(`app://shop/cart?n=${n}`),
    (n) => new URL(`app://shop/#${n}`),
    (n) => new URLSearchParams({ n }),
    (n) => new Blob(["x".repeat(n)]),
    (n) => new Response("", { status: 200 + n }),
    (n) => new CustomEvent("ping", { detail: n }),
    (n) => new Event(`ping ${n}`),
    (n) => new Request(`app://shop/${n}`),
    (n) => new File([], `${n}.txt`, { lastModified: 0 }),
    (n) => AbortSignal.abort(n),
    (n) => Temporal.Duration.from({ hours: n }),
  ];
  for (const make of makers) {
    equal(make(1), make(1));
    unequal(make(1), make(2));
  }
  equal(new Date(NaN), new Date(NaN));
});

check("binary data is compared by element type and visible contents", () => {
  const packet = Uint8Array.of(9, 1, 2, 9);
  equal(packet.subarray(1, 3), Uint8Array.of(1, 2));
  equal(Float64Array.of(NaN), Float64Array.of(NaN));
  unequal(Int8Array.of(1), Uint8Array.of(1));
  unequal(Uint8Array.of(1), Uint8Array.of(1, 0));
  equal(Uint8Array.of(1).buffer, Uint8Array.of(1).buffer);
  unequal(Uint8Array.of(1).buffer, Uint8Array.of(2).buffer);
  equal(new DataView(packet.buffer, 0, 1), new DataView(packet.buffer, 3, 1));
  unequal(new DataView(packet.buffer, 0, 1), new DataView(packet.buffer, 1, 1));
});

check("other iterables are compared item by item", () => {
  class Path {
    #steps;
    constructor(...steps) {
      this.#steps = steps;
    }
    [Symbol.iterator]() {
      return this.#steps.values();
    }
  }
  equal(new Path(1, 2), new Path(1, 2));
  unequal(new Path(1, 2), new Path(2, 1));
  unequal(new Path(1), new Path(1, undefined));
});

check("a collection's named properties count, and may equal a literal's", () => {
  class Bag {
    *[Symbol.iterator]() {}
  }
  const bag = (more) => Object.assign(new Bag(), more);
  unequal(bag({ owner: 1 }), bag({ owner: 2 }));
  equal(bag({ [Symbol.for("cache")]: 1 }), bag());
  holds(bag({ owner: 1 }), (it) => it.toEqual({ owner: 1 }));
  breaks(bag(), (it) => it.toEqual({}));
});

check("a collection with the marks of Immutable.js is compared by its items", () => {
  const marked = (...marks) => {
    class Collection {
      constructor(...items) {
        Object.assign(this, { items, size: items.length, history: Symbol() });
      }
      has(item) {
        return this.items.includes(item);
      }
      [Symbol.iterator]() {
        return this.items.values();
      }
    }
    for (const mark of marks) Collection.prototype[`@@__IMMUTABLE_${mark}__@@`] = true;
    return Collection;
  };
  const [List, Bag] = [marked("ITERABLE", "ORDERED"), marked("ITERABLE")];
  equal(new List(1, 2), new List(1, 2));
  unequal(new List(1, 2), new List(2, 1));
  equal(new Bag(1, 2), new Bag(2, 1));
  unequal(new Bag(1, 2), new Bag(1, 3));
});

check("a request equals its clone, and a message shows its getters", () => {
  const request = new Request("app://shop/", { method: "POST", body: "tea" });
  equal(request, request.clone());
  holds(request, (it) => it.toMatchObject(request.clone()));
  const { message } = fails(() => expect(new Blob(["tea"])).toEqual(new Blob([])));
  contains(message, "size: 3", "size: 0");
});

check("what cannot be looked into is equal only to itself", () => {
  const promise = Promise.resolve(1);
  equal({ promise }, { promise });
  unequal(promise, Promise.resolve(2));
  unequal(new WeakSet([promise]), new WeakSet());
});

check("Sets and Maps are equal in any order", () => {
  equal(new Set([{ n: 1 }, { n: 2 }]), new Set([{ n: 2 }, { n: 1 }]));
  equal(
    new Map([
      [{ x: 0 }, "a"],
      [{ x: 1 }, "b"],
    ]),
    new Map([
      [{ x: 1 }, "b"],
      [{ x: 0 }, "a"],
    ]),
  );
  unequal(
    new Map([
      [{ x: 0 }, "a"],
      [{ x: 1 }, "b"],
    ]),
    new Map([
      [{ x: 1 }, "a"],
      [{ x: 0 }, "b"],
    ]),
  );
  unequal(new Map([[1, "a"]]), new Map([["1", "a"]]));
  unequal(new Map([[1, undefined]]), new Map([[2, undefined]]));
  unequal(new Set([1]), new Set([1, 2]));
});

check("each member is matched once", () => {
  unequal(new Set([{ n: 1 }, { n: 1 }]), new Set([{ n: 1 }, { n: 2 }]));
  unequal(
    new Map([
      [{}, 1],
      [{}, 1],
    ]),
    new Map([
      [{}, 1],
      [{}, 2],
    ]),
  );
});

check("a member gives up a partner that another needs", () => {
  holds(new Set([1, 2]), (it) => it.toEqual(new Set([expect.any(Number), 1])));
});

check("large Sets in opposite orders take a few looks at each member", () => {
  let looks = 0;
  const members = () =>
    Array.from({ length: 300 }, (_, id) => ({
      get id() {
        looks++;
        return id;
      },
    }));
  holds(new Set(members()), (it) => it.toEqual(new Set(members().reverse())));
  same({ isFew: looks < 300 * 50 }, { isFew: true });
});

check("members that look different are still paired if they are equal", () => {
  const [a, b] = [new Set([{ n: 1 }, { n: 2 }, { n: 3 }]), expect.any(Number)];
  holds(a, (it) => it.toEqual(new Set([{ n: b }, { n: 2, m: undefined }, { n: 1 }])));
});

check("what only looks like the same plain data is not equal", () => {
  const key = Symbol();
  unequal([{ [key]: 1 }], [{ [key]: 2 }]);
  unequal(Object.assign([1], { [key]: 1 }), Object.assign([1], { [key]: 2 }));
  unequal(Object.assign([1], { note: 1 }), [1]);
  unequal(Object.assign(Array(1), { note: 1 }), Object.assign(Array(1), { note: 2 }));
  breaks({ x: 1 }, (it) =>
    it.toEqual(Object.defineProperty({ y: 2 }, "x", { value: 1 })),
  );
  // oxlint-disable-next-line no-extend-native
  Object.prototype.isAdmin = true;
  try {
    breaks({}, (it) => it.toEqual({ isAdmin: true }));
  } finally {
    delete Object.prototype.isAdmin;
  }
});

check("toThrow compares the whole error", () => {
  const declined = (reason) => Object.assign(new Error("declined"), { reason });
  const charge = () => {
    throw declined("expired");
  };
  holds(charge, (it) => it.toThrow(declined("expired")));
  breaks(charge, (it) => it.toThrow(declined("stolen")));
  holds(charge, (it) => it.toThrow(expect.objectContaining({ reason: "expired" })));
});

check("values nested 10,000 deep get the right verdict, or an error that says so", () => {
  const nest = (leaf, wrap) => Array.from({ length: 10_000 }).reduce(wrap, leaf);
  for (const wrap of [(inner) => ({ inner }), (inner) => new Set([inner])]) {
    for (const claim of [
      () => expect(nest(1, wrap)).toEqual(nest(1, wrap)),
      () => expect(nest(1, wrap)).not.toEqual(nest(2, wrap)),
    ]) {
      try {
        claim();
      } catch (error) {
        contains(error.message, /deep|nested|levels/i);
      }
    }
    fails(() => expect(nest(1, wrap)).toEqual(nest(2, wrap)));
    fails(() => expect(nest(1, wrap)).not.toEqual(nest(1, wrap)));
  }
});
