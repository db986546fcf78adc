import { beforeEach, describe, root, test, walk } from "./tiny-tree.ts";

describe("basket", async () => {
  const item = await Promise.resolve("tea");
  beforeEach(() => console.log("emptying the basket"));
  test(`holds ${item}`, () => {});
});
test("rounds a price", () => {});

// Gives the callback time to finish.
await new Promise((resolve) => setTimeout(resolve));
await walk(root);
