import { finish, test } from "./tiny-runner.ts";

test("saves the page", async () => {
  await new Promise((resolve) => setTimeout(resolve, 100));
  throw new Error("the disk is full");
});
finish();
