import { describe, expect, test } from "runlet";
import { createRateService } from "./rates.ts";

const rateOf = createRateService();

describe.concurrent("four calls of 100ms", () => {
  test.each(["NOK", "SEK", "DKK"])("knows %s", async (currency) => {
    expect.assertions(1);
    expect(await rateOf(currency)).toBeGreaterThan(1);
  });

  test("knows ISK", { retry: { count: 2, condition: /503/ } }, async () => {
    expect(await rateOf("ISK")).toBe(150);
  });
});
