import { check, contains } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";
import { runScript } from "../../checks/support/script.ts";

check("a poll that gives up says how many attempts it made", async () => {
  let calls = 0;
  const { summary } = await runScript(() => {
    runlet.test("t", () =>
      runlet.expect.poll(() => ++calls, { interval: 5, timeout: 30 }).toBe(0),
    );
  });
  contains(summary.results[0].error.message, `${calls} attempt`);
});
