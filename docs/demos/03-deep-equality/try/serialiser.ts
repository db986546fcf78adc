import { expect, runTests, test } from "../src/index.ts";

const id = Symbol("id");
const failed = (cause: string) => new Error("save failed", { cause });
const pending = Promise.resolve();

test("0 is not -0", () => expect({ n: 0 }).not.toEqual({ n: -0 }));
test('1 is not "1"', () => expect(new Map([[1, 0]])).not.toEqual(new Map([["1", 0]])));
test("symbol keys count", () => expect({ [id]: 1 }).not.toEqual({ [id]: 2 }));
test("causes count", () => expect(failed("disk")).not.toEqual(failed("network")));
test("undefined is as good as absent", () => expect({ a: undefined }).toEqual({}));
test("a promise equals itself", () => expect({ pending }).toEqual({ pending }));

await runTests();
