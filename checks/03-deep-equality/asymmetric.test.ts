import { check, fails, same, section } from "../support/check.ts";
import { breaks, holds } from "../support/claims.ts";
import { runlet } from "../support/runner.ts";

const { expect } = runlet;

function accepts(matcher, ...values) {
  for (const value of values)
    holds({ value }, (it) => it.toStrictEqual({ value: matcher }));
}

function refuses(matcher, ...values) {
  for (const value of values) breaks([value], (it) => it.toEqual([matcher]));
}

section("Step 5: Let a placeholder decide");

check("expect.anything and expect.any", () => {
  accepts(expect.anything(), 0, "", {});
  refuses(expect.anything(), null, undefined);
  breaks({}, (it) => it.toEqual({ missing: expect.anything() }));
  accepts(expect.any(Number), 1, NaN);
  accepts(expect.any(String), "");
  accepts(expect.any(BigInt), 1n);
  accepts(expect.any(Function), () => {});
  accepts(expect.any(Error), new TypeError());
  accepts(expect.any(Object), {}, Object.create(null));
  refuses(expect.any(Number), "1", 1n, undefined);
  refuses(expect.any(Object), null);
});

check("expect.objectContaining is partial at its top level only", () => {
  const paid = expect.objectContaining({ by: { card: true } });
  accepts(paid, { by: { card: true }, total: 4 });
  refuses(paid, { by: { card: true, last: 4 } }, {}, null);
  breaks({ by: { card: true, last: 4 } }, (it) => it.toMatchObject(paid));
  refuses(expect.objectContaining({ a: undefined }), {});
});

check("a placeholder decides on either side, and its answer is made a boolean", () => {
  holds([expect.any(Number)], (it) => it.toEqual([1]));
  breaks([expect.any(Number)], (it) => it.toEqual(["1"]));
  accepts({ asymmetricMatch: (value) => value }, "truthy");
  refuses(Object.create({ asymmetricMatch() {} }), {});
});

check("the testers are handed on, so classes count under toStrictEqual", () => {
  const order = {
    total: new (class Money {
      cents = 5;
    })(),
  };
  const plain = expect.objectContaining({ total: { cents: 5 } });
  holds(order, (it) => it.toEqual(plain));
  breaks(order, (it) => it.toStrictEqual(plain));
  breaks(plain, (it) => it.toStrictEqual(order));
  holds(order, (it) => it.toStrictEqual(expect.objectContaining(order)));
});

check("two placeholders are compared as objects", () => {
  holds([expect.any(Number)], (it) => it.toEqual([expect.any(Number)]));
  breaks([expect.any(Number)], (it) => it.toEqual([expect.anything()]));
});

check("expect.not turns each one round", () => {
  accepts(expect.not.stringContaining("a"), "b");
  refuses(expect.not.stringMatching(/a/), "a");
  refuses(expect.not.objectContaining({ a: 1 }), { a: 1, b: 2 });
  accepts(expect.not.arrayContaining([1, 2]), [1]);
  refuses(expect.not.closeTo(1), 1.001);
});

check("objectContaining refuses undefined, and finds the properties of a string", () => {
  refuses(expect.objectContaining({}), undefined, null);
  accepts(expect.objectContaining({ length: 3 }), "tea");
});

check("a wrong argument throws at once", () => {
  fails(() => expect.any());
  fails(() => expect.not.stringContaining(1));
  fails(() => expect.not.objectContaining("a"));
  fails(() => expect.not.arrayContaining({}));
  fails(() => expect.schemaMatching({}));
});

section("Also in this stage");

check("expect.arrayContaining", () => {
  accepts(expect.arrayContaining([{ n: 2 }, 1]), [1, 5, { n: 2 }]);
  refuses(expect.arrayContaining([1, 2]), [1], "12");
  refuses(expect.arrayContaining([]), undefined);
});

check("expect.stringContaining, stringMatching and closeTo", () => {
  accepts(expect.stringContaining("a.c"), "-a.c-");
  refuses(expect.stringContaining("a.c"), "abc", ["a.c"]);
  accepts(expect.stringMatching("a.c"), "abc");
  accepts(expect.stringMatching(/b/g), "abc", "abc");
  refuses(expect.stringMatching(/1/), 1);
  accepts(expect.closeTo(0.3), 0.1 + 0.2);
  refuses(expect.closeTo(0.3, 5), 0.3001, "0.3");
});

check("expect.schemaMatching takes a synchronous Standard Schema", () => {
  const schema = (validate) => ({
    "~standard": { version: 1, vendor: "checks", validate },
  });
  const positive = schema((value) =>
    value > 0 ? { value } : { issues: [{ message: "low" }] },
  );
  accepts(expect.schemaMatching(positive), 1);
  refuses(expect.schemaMatching(positive), 0);
  fails(() =>
    expect(1).toEqual(expect.schemaMatching(schema(async () => ({ issues: [{}] })))),
  );
});

check("custom matchers, toBeOneOf and toSatisfy work asymmetrically", () => {
  expect.extend({ toDivideBy: (n, by) => ({ pass: n % by === 0, message: () => "" }) });
  accepts(expect.toDivideBy(3), 9);
  refuses(expect.toDivideBy(3), 10);
  accepts(expect.not.toDivideBy(3), 10);
  accepts(expect.toBeOneOf([expect.any(String), undefined]), "a", undefined);
  refuses(
    expect.toSatisfy((n) => n > 1),
    1,
  );
});

check("matching changes neither the value nor the matcher", () => {
  const invoice = { total: 40, buyer: { code: "K-9" } };
  const buyer = expect.objectContaining({ code: "Z" });
  breaks(invoice, (it) => it.toMatchObject({ total: expect.any(Number), buyer }));
  same(invoice, { total: 40, buyer: { code: "K-9" } });
  accepts(buyer, { code: "Z" });
});
