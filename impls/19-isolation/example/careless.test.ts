import { expect, test } from "runlet";
import { formatPrice } from "./price.ts";

// This file puts nothing back.
test("uses the shop's locale, and rounds as it likes", () => {
  console.log(`in process ${process.pid}`);
  process.env.SHOP_LOCALE = "de";
  expect(formatPrice(123_450)).toBe("1.234,50");
  Math.round = Math.floor;
  setInterval(() => console.log("still here"), 1000);
});
