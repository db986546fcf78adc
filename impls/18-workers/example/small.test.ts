import { expect, test } from "runlet";
import { countPrimes } from "./primes.ts";

test("primes below 100_000", () => {
  console.log(`in process ${process.pid}`);
  expect(countPrimes(100_000)).toBe(9592);
});
