import { test as base, expect } from "runlet";

const test = base.extend<{ database: Map<string, number> }>({
  async database({}, use) {
    console.log("starting the database");
    await use(new Map());
    console.log("stopping the database");
  },
});

test("stores a price", ({ database }) => {
  expect(database.set("tea", 450).size).toBe(1);
});

test("rounds a price", () => {
  expect(Math.round(449.6)).toBe(450);
});
