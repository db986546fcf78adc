import { check, same } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";
import { runScript } from "../../checks/support/script.ts";

const { test } = runlet;

check("calling test() inside a test fails the outer one", async () => {
  const { statuses } = await runScript(() =>
    test("outer", () => test("inner", () => {})),
  );
  same(statuses, ["failed"]);
});

check("test() works again after a run", async () => {
  await runScript(() => test("first run", () => {}));
  same((await runScript(() => test("second run", () => {}))).statuses, ["passed"]);
});
