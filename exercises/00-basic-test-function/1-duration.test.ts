import { check, same } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";
import { runScript, sleep } from "../../checks/support/script.ts";

check("every result says how many milliseconds its test took", async () => {
  const { summary } = await runScript(() => {
    runlet.test("passes", () => sleep(20));
    runlet.test("fails", () => sleep(20).then(() => Promise.reject(new Error("no"))));
  });
  same(
    summary.results.map(({ duration }) => duration >= 15),
    [true, true],
  );
});
