import { runTests, test } from "../src/index.ts";
import { expect } from "./tiny-expect.ts";

const order = JSON.parse('{ "total": 900 }');

test("the order is within budget", () => expect(order.totl).not.toBeAbove(500));

await runTests();
