import { check, contains, lacks } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("skipFull leaves fully covered files out of the table", async () => {
  const run = await runFiles(
    {
      "full.ts": "export const a = 1;",
      "half.ts": "export const f = () => 1;",
      "a.test.ts": `${uses("test")} import "./full.ts"; import "./half.ts"; test("t", () => {});`,
    },
    ["--coverage", "--coverage.reporter=text", "--coverage.skipFull"],
  );
  contains(run.output, "half.ts");
  lacks(run.output, "full.ts");
});
