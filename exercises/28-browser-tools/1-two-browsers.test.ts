import { check, contains } from "../../checks/support/check.ts";
import { createProject } from "../../checks/support/command.ts";

const FAKE = `#!/bin/sh\necho "$0 $*" >> "$RAN_LOG"; exit 1`;

check("an instance may name its own browser", async () => {
  const project = createProject({
    "a.test.ts": "",
    beta: FAKE,
    "runlet.config.ts": `export default { test: { browser: { instances: [{ browser: "chromium", executablePath: import.meta.dirname + "/beta" }] } } };`,
  });
  Bun.spawnSync(["chmod", "+x", `${project.root}/beta`]);
  contains(
    (await project.run(["run", "--browser"], { env: { RUNLET_BROWSER: "/absent" } }))
      .ran[0],
    "/beta",
  );
});
