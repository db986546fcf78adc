import { expect, test, vi } from "runlet";
import * as database from "./database.ts";
import { greet } from "./greet.ts";

test("greets by name", async () => {
  vi.spyOn(database, "findName").mockResolvedValue("Ada");
  expect(await greet(1)).toBe("Hello, Ada");
});
