import { runTests, test } from "../src/index.ts";
import { expect, table } from "./tiny-expect.ts";

table.toBeEven = (n) => ({ pass: n % 2 === 0, text: "be even" });

test("7 is above 12", () => expect(7).toBeAbove(12));
test("7 is not even", () => expect(7).not.toBeEven());
test("8 is not even", () => expect(8).not.toBeEven());

await runTests();
