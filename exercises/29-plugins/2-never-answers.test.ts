import { testFile, withPlugins } from "../../checks/29-plugins/sample.ts";
import { check, contains } from "../../checks/support/check.ts";
import { exitsWithFailure } from "../../checks/support/command.ts";

check("a hook that takes too long fails the file", async () => {
  const stuck = `{ name: "stuck", load: () => new Promise((done) => setTimeout(done, 3000)) }`;
  const project = withPlugins(stuck, { "a.test.ts": testFile("a", "") });
  const run = await project.run(["run", "--hookTimeout=500"]);
  exitsWithFailure(run);
  contains(run.output, "did not answer");
});
