import { check, section } from "../support/check.ts";
import { breaks, holds } from "../support/claims.ts";
import { runlet } from "../support/runner.ts";

const { expect } = runlet;

/** A tester that stayed would keep the other checks from ever meeting the short cut. */
function dropTesters() {
  expect.extend({
    toDropTesters() {
      this.customTesters?.splice(0);
      return { pass: true, message: () => "" };
    },
  });
  expect(0).toDropTesters();
}

section("Also in this stage");

check("a custom tester decides for the pairs it knows, in every matcher", () => {
  class Angle {
    constructor(degrees) {
      this.degrees = degrees;
    }
  }
  expect.addEqualityTesters([
    function (a, b) {
      if (a instanceof Angle && b instanceof Angle)
        return this.equals(a.degrees % 360, b.degrees % 360);
    },
  ]);
  for (const matcher of ["toEqual", "toStrictEqual", "toMatchObject"]) {
    holds([new Angle(10)], (it) => it[matcher]([new Angle(370)]));
    breaks([new Angle(10)], (it) => it[matcher]([new Angle(20)]));
  }
  holds([new Angle(10)], (it) => it.toContainEqual(new Angle(370)));
  holds({ a: new Angle(10) }, (it) =>
    it.toEqual(expect.objectContaining({ a: new Angle(370) })),
  );
  dropTesters();
});

check("a tester is asked about plain data too", () => {
  expect.addEqualityTesters([(a) => (a?.isCursed ? false : undefined)]);
  breaks([{ isCursed: true }], (it) => it.toEqual([{ isCursed: true }]));
  dropTesters();
});

class Point {
  x = 1;
}

check("toStrictEqual reaches inside every placeholder that compares", () => {
  expect.extend({
    toBeLike(a, b) {
      return { pass: this.equals(a, b, this.customTesters), message: () => "" };
    },
  });
  for (const wrap of [
    (item) => expect.arrayContaining([item]),
    (item) => expect.toBeOneOf([[item]]),
    (item) => expect.toBeLike([item]),
    (item) => expect.objectContaining({ 0: expect.toBeLike(item) }),
  ]) {
    holds([new Point()], (it) => it.toEqual(wrap({ x: 1 })));
    holds([new Point()], (it) => it.toStrictEqual(wrap(new Point())));
    breaks([new Point()], (it) => it.toStrictEqual(wrap({ x: 1 })));
    breaks([Array(1)], (it) => it.toStrictEqual(wrap([undefined])));
  }
});

check("the list that a tester is handed carries the mode", () => {
  expect.addEqualityTesters([
    function (a, b, testers) {
      if (a?.box && b?.box) return this.equals(a.box, b.box, testers);
    },
  ]);
  const boxed = { box: new Point() };
  holds(boxed, (it) => it.toEqual({ box: { x: 1 } }));
  breaks(boxed, (it) => it.toStrictEqual({ box: { x: 1 } }));
  breaks(boxed, (it) => it.toEqual({ box: {} }));
  holds(boxed, (it) => it.toMatchObject({ box: {} }));
  dropTesters();
});
