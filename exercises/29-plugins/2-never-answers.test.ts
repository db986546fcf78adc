import { testFile, withPlugins } from "../../checks/29-plugins/sample.ts";
import { check, contains } from "../../checks/support/check.ts";
import { exitsWithFailure } from "../../checks/support/command.ts";

check("a hook that never settles fails the file", async () => {
  const stuck = `{ name: "stuck", load: () => new Promise(() => {}) }`;
  const project = withPlugins(stuck, { "a.test.ts": testFile("a", "") });
  const run = await project.run(["run", "--hookTimeout=500"]);
  exitsWithFailure(run);
  contains(run.output, "did not answer");
});
