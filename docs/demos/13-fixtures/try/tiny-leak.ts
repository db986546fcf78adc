import { database, test } from "./tiny-fixture.ts";

await test("stores a price", database, (prices) => prices.set("tea", 450));
await test("finds a price", database, (prices) => {
  if (!prices.has("tea")) throw new Error("no tea");
});
