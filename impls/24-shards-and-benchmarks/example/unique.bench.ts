import { bench, describe } from "runlet";

const numbers = Array.from({ length: 2000 }, (_, index) => index % 500);
const briefly = { time: 100, warmupTime: 20 };

describe("removing duplicates", () => {
  bench("with a Set", () => [...new Set(numbers)], briefly);
  bench(
    "with indexOf",
    () => numbers.filter((n, at) => numbers.indexOf(n) === at),
    briefly,
  );
});
