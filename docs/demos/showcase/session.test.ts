import { expect, test, vi } from "vitest";

test("expires after an hour of fake time", () => {
  vi.useFakeTimers();
  const expire = vi.fn();
  setTimeout(expire, 3_600_000);
  vi.advanceTimersByTime(3_600_000);
  expect(expire).toHaveBeenCalledOnce();
});
