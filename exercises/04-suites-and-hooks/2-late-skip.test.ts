import { check, same } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";
import { runScript } from "../../checks/support/script.ts";

const { afterEach, test } = runlet;

check("skip() stops a test, which counts as skipped and is torn down", async () => {
  const order = [];
  const { statuses } = await runScript(() => {
    afterEach(() => void order.push("afterEach"));
    test("t", ({ skip }) => {
      skip();
      order.push("never");
    });
  });
  same([statuses, order], [["skipped"], ["afterEach"]]);
});

check("a skip does not hide a failed teardown", async () => {
  const { summary } = await runScript(() => {
    afterEach(() => Promise.reject(new Error("still open")));
    test("t", ({ skip }) => skip());
  });
  same([summary.failed, summary.results[0].error.message], [1, "still open"]);
});
