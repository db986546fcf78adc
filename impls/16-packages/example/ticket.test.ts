import { expect, test } from "runlet";
import { printTicket } from "./ticket.ts";

test("tickets are numbered from the setting", () => {
  expect(printTicket()).toMatch(/^<p class="_urgent_\w+">Now serving 100</);
  expect(printTicket()).toContain("101");
});

test("require and import share one counter", () => {
  expect(require("./counter.cjs").takeNumber()).toBe(102);
});
