import { expect, test } from "runlet";
import prices from "./prices.csv";

test("cake costs more than tea", () => {
  expect(Number(prices.cake)).toBeGreaterThan(Number(prices.tea));
});
