import { afterEach, expect, test, vi } from "runlet";
import { type Bank, checkOut } from "./checkout.ts";

const charge = vi.fn<Bank["charge"]>();
const notify = vi.fn();

afterEach(() => {
  vi.restoreAllMocks();
});

test("charges once, and then tells the customer", async () => {
  charge.mockResolvedValueOnce("R-1");
  await checkOut(450, { charge }, notify);
  expect(charge).toHaveBeenCalledExactlyOnceWith(450);
  expect(notify).toHaveBeenCalledWith(expect.stringContaining("R-1"));
  expect(charge).toHaveBeenCalledBefore(notify);
});

test("tries again after a refusal, with a warning", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  charge.mockRejectedValueOnce(new Error("busy")).mockResolvedValueOnce("R-2");
  await checkOut(450, { charge }, notify);
  expect(charge).toHaveBeenCalledTimes(2);
  expect(charge).toHaveLastResolvedWith("R-2");
  expect(warn).toHaveBeenCalledWith("trying again: busy");
});
