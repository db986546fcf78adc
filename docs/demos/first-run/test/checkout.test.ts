import { expect, test, vi } from "runlet";
import { charge } from "../src/bank.ts";
import { checkOut } from "../src/checkout.ts";

vi.mock("../src/bank.ts", () => ({ charge: vi.fn(async () => true) }));

const items = [
  { name: "Teapot", price: 2500, count: 1 },
  { name: "Tea", price: 450, count: 2 },
];

test("charges the total to the mocked bank", async () => {
  await checkOut(items, "4242");
  expect(charge).toHaveBeenLastCalledWith("4242", 3890);
});

test("stops when the card is declined", async () => {
  vi.mocked(charge).mockResolvedValueOnce(false);
  await expect(checkOut(items, "4000")).rejects.toThrow("declined");
});

test("gives the receipt in the snapshot", async () => {
  expect(await checkOut(items, "4242")).toMatchSnapshot();
});
