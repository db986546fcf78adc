import { runTests, test } from "../src/index.ts";

test("splits a list", () => {
  const parts = "tea,jam".split(",");
  if (parts !== Array.of("tea", "jam")) throw new Error("wrong parts");
});

test("adds up prices", () => {
  const total = [450, 300].reduce((sum, cents) => sum + cents);
  if (total !== 700) throw new Error("wrong total");
});

await runTests();
