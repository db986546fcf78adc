import { check, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("a test can read its project's name, in a worker that is shared", async () => {
  const { ran } = await runFiles(
    {
      "runlet.config.ts": `export default { test: { projects: [{ test: { name: "x" } }, { test: { name: "y" } }] } };`,
      "a.test.ts": `${uses("test")} test("t", () => ran(process.env.RUNLET_PROJECT));`,
    },
    ["--maxWorkers=1"],
  );
  same(ran.sort(), ["x", "y"]);
});
