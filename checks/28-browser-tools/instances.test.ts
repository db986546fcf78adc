import { check, contains, same, section } from "../support/check.ts";
import { createProject, exitsWithFailure } from "../support/command.ts";

const withInstances = (instances) =>
  createProject({
    "runlet.config.ts": `export default { test: { name: "ui", browser: { enabled: true, instances: ${JSON.stringify(instances)} } } };`,
    "a.test.ts": "",
    "narrow.ts": "",
  });

section("Also in this stage");

check("each instance is a project, with a name and files of its own", async () => {
  const project = withInstances([
    { browser: "chromium" },
    { browser: "chromium", name: "phone", include: ["narrow.ts"] },
  ]);
  same(
    (await project.run(["list", "--filesOnly"])).stdout,
    "[ui (chromium)] a.test.ts\n[phone] narrow.ts\n",
  );
});

check("another browser is refused by name, unless it is left out", async () => {
  const project = withInstances([{ browser: "chromium" }, { browser: "firefox" }]);
  const run = await project.run(["run", "--project=ui"]);
  exitsWithFailure(run);
  contains(run.output, "firefox");
  for (const flag of ["--project=ui (chromium)", "--browser.name=chromium"])
    same(
      (await project.run(["list", "--filesOnly", flag])).stdout,
      "[ui (chromium)] a.test.ts\n",
    );
});

check("an empty list of instances is an error", async () => {
  const run = await withInstances([]).run(["run", "--passWithNoTests"]);
  exitsWithFailure(run);
  contains(run.output, /instance/i);
});
