import { beforeEach, describe, root, test, walk } from "./tiny-tree.ts";

describe("basket", () => {
  beforeEach(() => console.log("emptying the basket"));
  test("holds tea", () => {});
});
test("rounds a price", () => {});

await walk(root);
