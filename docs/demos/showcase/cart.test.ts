import { expect, test, vi } from "vitest";
import { checkOut } from "./cart.ts";

vi.mock("./rates.ts", () => ({ fetchRate: async () => 2 }));

test("uses a mocked exchange rate", async () => {
  expect((await checkOut([3, 4], "EUR")).total).toMatchInlineSnapshot(`14`);
});

test("ships free from 50", async () => {
  const order = await checkOut([25], "EUR");
  expect(order).toEqual({ total: 50, shipping: 0 });
});
