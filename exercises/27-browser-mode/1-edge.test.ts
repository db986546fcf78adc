import { check, contains } from "../../checks/support/check.ts";
import { createProject } from "../../checks/support/command.ts";

const FAKE = `#!/bin/sh\necho "$0 $*" >> "$RAN_LOG"; exit 1`;

check("Edge is found on PATH", async () => {
  const project = createProject({ "a.test.ts": "", "bin/microsoft-edge": FAKE });
  Bun.spawnSync(["chmod", "+x", `${project.root}/bin/microsoft-edge`]);
  const { ran } = await project.run(["run", "--browser"], {
    env: { PATH: `${project.root}/bin` },
  });
  contains(ran[0], "microsoft-edge");
});
