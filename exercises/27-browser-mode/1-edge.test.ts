import { check, contains } from "../../checks/support/check.ts";
import { launchOf, projectWithPrograms } from "../../checks/support/fake-browser.ts";

check("Edge is found on PATH", async () => {
  const project = projectWithPrograms(["bin/microsoft-edge", "bin/msedge.exe"]);
  const env = { PATH: `${project.root}/bin` };
  const { executablePath } = await launchOf(project, [], { env });
  contains(executablePath, /\/bin\/(microsoft-edge|msedge\.exe)$/);
});
