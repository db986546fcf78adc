import { expect, test, vi } from "runlet";
import { greet } from "./greet.ts";

vi.mock("./database.ts", () => ({ findName: async () => "Ada" }));

test("greets by name", async () => {
  expect(await greet(1)).toBe("Hello, Ada");
});
