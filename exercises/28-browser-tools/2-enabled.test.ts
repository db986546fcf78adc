import { check, same } from "../../checks/support/check.ts";
import { createProject } from "../../checks/support/command.ts";

check("an instance that is not enabled is left out", async () => {
  const instances = [
    { browser: "chromium", name: "on" },
    { browser: "chromium", name: "off", enabled: false },
  ];
  const project = createProject({
    "a.test.ts": "",
    "runlet.config.ts": `export default ${JSON.stringify({ test: { browser: { instances } } })};`,
  });
  same(
    (await project.run(["list", "--filesOnly", "--browser"])).stdout,
    "[on] a.test.ts\n",
  );
});
