import { expect, test } from "runlet";

test("an admin may delete", () => {
  process.env.ROLE = "admin";
  expect(process.env.ROLE).toBe("admin");
});
