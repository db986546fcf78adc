import { describe, expect, test } from "runlet";
import { createInvoice } from "./invoice.ts";

const lines = [
  { item: "notebook", cents: 349 },
  { item: "pencil", cents: 99 },
];

describe("an invoice", () => {
  test("adds up its lines", () => {
    const { totals } = createInvoice("Corner Shop", lines, 0);
    console.log("net total:", totals.net);
    expect(totals.gross).toBe(448);
  });

  test("rounds tax to the nearest cent (fails on purpose)", () => {
    expect(createInvoice("Corner Shop", lines, 0.2)).toMatchObject({
      number: expect.any(String),
      totals: { net: 448, vat: 90, gross: 538 },
    });
  });
});
