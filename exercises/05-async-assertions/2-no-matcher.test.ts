import { check, same } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";
import { runScript } from "../../checks/support/script.ts";

const { expect, test } = runlet;

check("an expect() with no matcher after it fails the test", async () => {
  const { statuses } = await runScript(() => {
    test("bare", () => void expect(1 === 2));
    test("not called", () => void expect(false).not.toBeFalsy);
    test("whole", () => expect(1).not.toBe(2));
    test("async", () => expect(Promise.resolve(1)).resolves.toBe(1));
  });
  same(statuses, ["failed", "failed", "passed", "passed"]);
});

check("using one expect() twice does not make up for another", async () => {
  const { statuses } = await runScript(() => {
    test("t", () => {
      const one = expect(1);
      one.toBe(1);
      one.toBeTruthy();
      expect(2);
    });
  });
  same(statuses, ["failed"]);
});
