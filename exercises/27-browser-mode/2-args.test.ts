import { check, contains } from "../../checks/support/check.ts";
import { launchOf, projectWithPrograms } from "../../checks/support/fake-browser.ts";

check("browser.args reach the browser", async () => {
  const project = projectWithPrograms(["fake"]);
  const env = { RUNLET_BROWSER: `${project.root}/fake` };
  const { args } = await launchOf(project, ["--browser.args=--lang=fr"], { env });
  contains(args, "--lang=fr");
});
