import { expect, test } from "runlet";
import { nextId } from "./ids.cjs";

test("users are numbered from 1", () => {
  expect(nextId()).toBe(1);
});
