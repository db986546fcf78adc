import { beforeEach, describe, expect, runTests, test } from "../src/index.ts";
import { Stock } from "./stock.ts";

const stock = new Stock();

beforeEach(() => {
  stock.deliver("pens", 10);
  return () => stock.clear();
});

describe("selling", () => {
  test.each([
    [1, 9],
    [10, 0],
  ])("%i of ten pens leaves %i", (sold, left) => {
    stock.sell("pens", sold);
    expect(stock.count("pens")).toBe(left);
  });

  describe("when sold out", () => {
    beforeEach(() => stock.sell("pens", 10));

    test("is refused", () => {
      expect(() => stock.sell("pens", 1)).toThrow("not enough pens");
    });

    test.todo("takes a back order");
  });

  test.fails("refuses a negative quantity (a known bug)", () => {
    expect(() => stock.sell("pens", -1)).toThrow();
  });
});

const { failed } = await runTests();
process.exitCode = failed > 0 ? 1 : 0;
