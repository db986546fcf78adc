import fc from "fast-check";
import { check, Mismatch, section } from "../support/check.ts";
import { runlet } from "../support/runner.ts";

const { expect } = runlet;

function verdict(a, matcher, b) {
  try {
    expect(a)[matcher](b);
    return true;
  } catch {
    return false;
  }
}

function property(name, arbitraries, law) {
  check(name, () => {
    const run = fc.check(fc.property(...arbitraries, law), { seed: 20, numRuns: 150 });
    if (run.failed)
      throw new Mismatch(
        "It holds for all values.",
        `Not for ${fc.stringify(run.counterexample)}`,
      );
  });
}

const anyValue = fc.anything({
  maxDepth: 3,
  maxKeys: 4,
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
});
// So few leaves that two values drawn apart are often equal, or nearly.
const smallValue = fc.anything({
  maxDepth: 2,
  maxKeys: 2,
  withSet: true,
  key: fc.constantFrom("a", "b"),
  values: [fc.constantFrom(0, -0, undefined)],
});
const digits = fc.array(fc.nat(2), { minLength: 4, maxLength: 4 });

section("Testing equality with properties");

property(
  "a value equals its twin",
  [fc.clone(anyValue, 2)],
  ([a, b]) => verdict(a, "toStrictEqual", b) && verdict([a], "toMatchObject", [b]),
);

property(
  "the order of the two values does not matter",
  [smallValue, smallValue],
  (a, b) => verdict(a, "toEqual", b) === verdict(b, "toEqual", a),
);

property(
  "strictly equal values are equal",
  [smallValue, smallValue],
  (a, b) => !verdict(a, "toStrictEqual", b) || verdict(a, "toEqual", b),
);

const wrappers = fc.array(
  fc.constantFrom(
    (inner) => [inner],
    (inner) => ({ inner }),
    (inner) => ({ [Symbol.for("key")]: inner }),
    (inner) => new Set([inner, "other"]),
    (inner) => new Map([["key", inner]]),
    (inner) => new Map([[inner, "value"]]),
    (inner) => new Error("outer", { cause: inner }),
  ),
  { maxLength: 6 },
);

property("a difference shows, however it is wrapped", [wrappers], (layers) => {
  const wrap = (leaf) => [layers.reduce((inner, layer) => layer(inner), leaf)];
  return ["toEqual", "toStrictEqual", "toMatchObject"].every(
    (matcher) =>
      verdict(wrap(1), matcher, wrap(1)) && !verdict(wrap(1), matcher, wrap(2)),
  );
});

property(
  "Sets of objects are equal when their sorted contents are",
  [digits, digits],
  (a, b) => {
    const toSet = (list) => new Set(list.map((n) => ({ n })));
    return (
      verdict(toSet(a), "toEqual", toSet(b)) ===
      (a.toSorted().join() === b.toSorted().join())
    );
  },
);

const choices = fc.array(fc.subarray([0, 1, 2, 3], { minLength: 1 }), {
  minLength: 4,
  maxLength: 4,
});

property("a Set matches its matchers whenever some pairing does", [choices], (lists) => {
  const canAssign = ([first, ...rest], taken) =>
    !first || first.some((n) => !taken.includes(n) && canAssign(rest, [...taken, n]));
  const matchers = new Set(lists.map((list) => expect.toBeOneOf(list)));
  return verdict(new Set([0, 1, 2, 3]), "toEqual", matchers) === canAssign(lists, []);
});
