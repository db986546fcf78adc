import { expect, test } from "runlet";

test("adds up", () => expect(2 + 2).toBe(4));
test("rounds", () => expect(Math.round(2.5)).toBe(2));
test.skip("converts", () => {});
