import { check, same } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";
import { runScript } from "../../checks/support/script.ts";

check("a delay may be a function of the retry's number, from 1", async () => {
  const asked = [];
  const delay = (retry) => asked.push(retry);
  await runScript(() =>
    runlet.test("t", { retry: { count: 3, delay } }, () => Promise.reject(1)),
  );
  same(asked, [1, 2, 3]);
});
