import { expect, test } from "runlet";

test("nobody is signed in at first", () => {
  expect(process.env.ROLE).toBeUndefined();
});
