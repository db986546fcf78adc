import { test } from "runlet";

test("counts down", { timeout: 100 }, () => {
  for (let left = 5; left !== 0; left -= 2);
});
