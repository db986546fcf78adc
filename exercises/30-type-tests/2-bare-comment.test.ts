import { typecheck, WRONG } from "../../checks/30-type-tests/project.ts";
import { check, contains, same } from "../../checks/support/check.ts";

check("a @ts-expect-error with no reason fails its test", async () => {
  const run = await typecheck({
    "a.test-d.ts": `test("bare", () => {\n// @ts-expect-error \r\n${WRONG} });
      test("explained", () => {\n// @ts-expect-error 1 is not text\n${WRONG} });`,
  });
  same(run.tests, ["failed bare", "passed explained"]);
  contains(run.output, "Say which error is expected", "a.test-d.ts:2:");
});
