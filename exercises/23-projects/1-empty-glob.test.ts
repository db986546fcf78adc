import { check, contains } from "../../checks/support/check.ts";
import { exitsWithFailure, runFiles, uses } from "../../checks/support/command.ts";

check("a glob that matches nothing is an error", async () => {
  const run = await runFiles({
    "runlet.config.ts": `export default { test: { projects: ["apps/*", "pakages/*", "!apps/old"] } };`,
    "apps/a/a.test.ts": `${uses("test")} test("t", () => {});`,
  });
  exitsWithFailure(run);
  contains(run.output, "pakages/*");
});
