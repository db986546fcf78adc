import { expect, test, vi } from "runlet";
import { opensAt } from "virtual:shop";

test("a module needs no file", () => {
  expect(opensAt).toBe(9);
});

test("and can be mocked like any other", async () => {
  vi.doMock("virtual:shop", () => ({ opensAt: 11 }));
  expect((await import("virtual:shop")).opensAt).toBe(11);
});
