import { check, same } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";
import { runScript } from "../../checks/support/script.ts";

const { beforeEach, describe, test } = runlet;

check("a test gets that many more attempts, each with its hooks", async () => {
  const order = [];
  const { statuses } = await runScript(() => {
    beforeEach(() => void order.push("set up"));
    test("flaky", { retry: 5 }, () => {
      if (order.push("try") < 4) throw new Error("not yet");
    });
  });
  same([statuses, order], [["passed"], ["set up", "try", "set up", "try"]]);
});

check("a suite hands retry down, and the last failure stands", async () => {
  let attempts = 0;
  const { statuses } = await runScript(() => {
    describe("d", { retry: 2 }, () => test("t", () => Promise.reject(++attempts)));
  });
  same([statuses, attempts], [["failed"], 3]);
});
