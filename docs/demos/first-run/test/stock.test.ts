import { beforeEach, expect, test, vi } from "runlet";
import { Stock } from "../src/stock.ts";

beforeEach(() => {
  vi.useFakeTimers();
  return () => vi.useRealTimers();
});

test("ends a hold after 15 fake minutes", () => {
  const stock = new Stock(3);
  stock.hold();
  vi.advanceTimersByTime(14 * 60_000);
  expect(stock.available).toBe(2);
  vi.advanceTimersByTime(60_000);
  expect(stock.available).toBe(3);
});

test("keeps what was sold", () => {
  const stock = new Stock(3);
  const sell = stock.hold();
  sell();
  vi.runAllTimers();
  expect(stock.available).toBe(2);
});
