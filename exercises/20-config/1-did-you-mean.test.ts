import { check, contains } from "../../checks/support/check.ts";
import { exitsWithFailure, runFiles, uses } from "../../checks/support/command.ts";

check("a key in the wrong case is an error that names the right one", async () => {
  const run = await runFiles({
    "runlet.config.ts": "export default { test: { testtimeout: 1000 } };",
    "a.test.ts": `${uses("test")} test("t", () => {});`,
  });
  exitsWithFailure(run);
  contains(run.output, "testTimeout");
});
