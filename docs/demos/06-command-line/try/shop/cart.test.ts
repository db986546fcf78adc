import { expect, test } from "../../src/index.ts";

test("adds up", () => expect(2 + 2).toBe(4));
