import { check, contains } from "../../checks/support/check.ts";
import { launchOf, projectWithPrograms } from "../../checks/support/fake-browser.ts";

check("an instance may name its own browser", async () => {
  const project = projectWithPrograms(["beta"], {
    "runlet.config.ts": `export default { test: { browser: { instances: [{ browser: "chromium", executablePath: import.meta.dirname + "/beta" }] } } };`,
  });
  const env = { RUNLET_BROWSER: "/absent" };
  const { executablePath } = await launchOf(project, [], { env });
  contains(executablePath, /\/beta$/);
});
