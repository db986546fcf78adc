import { check, contains, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../support/command.ts";

const FILES = { "a.test.ts": `${uses("test")} test("t", () => ran("in Node"));` };

section("Finding a browser");

check("with no browser, nothing runs, and the message says how to get one", async () => {
  const run = await runFiles(FILES, ["--browser"], {
    env: { RUNLET_BROWSER: "/absent/chromium" },
  });
  exitsWithFailure(run);
  same(run.ran, []);
  contains(run.output, "/absent/chromium", /install/i);
});

check("coverage is refused only if a browser's project is going to run", async () => {
  const project = createProject({
    ...FILES,
    "runlet.config.ts": `export default { test: { projects: [
      { test: { name: "node" } }, { test: { name: "ui", browser: { enabled: true } } },
    ] } };`,
  });
  const run = await project.run(["run", "--coverage"]);
  exitsWithFailure(run);
  same(run.ran, []);
  contains(run.output, /coverage/i, /browser/i);
  succeeds(await project.run(["run", "--coverage", "--project=node"]));
});
