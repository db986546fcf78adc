import { check, contains } from "../../checks/support/check.ts";
import { createProject } from "../../checks/support/command.ts";

const FAKE = `#!/bin/sh\necho "$0 $*" >> "$RAN_LOG"; exit 1`;

check("browser.args reach the browser", async () => {
  const project = createProject({ "a.test.ts": "", fake: FAKE });
  Bun.spawnSync(["chmod", "+x", `${project.root}/fake`]);
  const env = { RUNLET_BROWSER: `${project.root}/fake` };
  contains(
    (await project.run(["run", "--browser", "--browser.args=--lang=fr"], { env })).ran[0],
    "--lang=fr",
  );
});
