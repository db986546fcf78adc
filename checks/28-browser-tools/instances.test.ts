import { check, contains, same, section } from "../support/check.ts";
import { createProject, exitsWithFailure } from "../support/command.ts";

const withInstances = (instances) =>
  createProject({
    "runlet.config.ts": `export default { test: { name: "ui", browser: { enabled: true, instances: ${JSON.stringify(instances)} } } };`,
    "a.test.ts": "",
    "narrow.ts": "",
  });

section("Instances");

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

check("a browser other than Chromium is refused by name", async () => {
  const run = await withInstances([{ browser: "firefox" }]).run(["run"]);
  exitsWithFailure(run);
  contains(run.output, "firefox");
});
