import { expect, test } from "runlet";
import { countPrimes } from "./primes.ts";

test("primes below 1_000_000", () => {
  console.log(`in process ${process.pid}`);
  expect(countPrimes(1_000_000)).toBe(78_498);
});
