import { expect, test } from "runlet";
import { formatPrice } from "./price.ts";

test("finds everything as it should be", () => {
  console.log(`in process ${process.pid}`);
  expect(formatPrice(Math.round(123_449.7))).toBe("1,234.50");
});
