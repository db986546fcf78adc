import { typecheck, WRONG } from "../../checks/30-type-tests/project.ts";
import { check, contains, same } from "../../checks/support/check.ts";

check("test.fails turns a type test's verdict round", async () => {
  const run = await typecheck({
    "a.test-d.ts": `test.fails("known", () => ${WRONG});
      test.fails("mended", () => {});
      test.skip.fails("skipped", () => {});
      test("plain", () => ${WRONG});`,
  });
  same(run.tests, ["passed known", "failed mended", "skipped skipped", "failed plain"]);
  contains(run.output, "Expected this test to fail");
});
