import { afterEach, beforeEach, expect, test } from "runlet";

let database: Map<string, number>;

beforeEach(() => {
  console.log("starting the database");
  database = new Map();
});
afterEach(() => console.log("stopping the database"));

test("stores a price", () => {
  expect(database.set("tea", 450).size).toBe(1);
});

test("rounds a price", () => {
  expect(Math.round(449.6)).toBe(450);
});
