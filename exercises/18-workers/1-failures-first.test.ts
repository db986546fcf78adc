import { check, same } from "../../checks/support/check.ts";
import { createProject, uses } from "../../checks/support/command.ts";

check("a file that failed goes first in the next run", async () => {
  const project = createProject({
    "a.test.ts": `${uses("test")} test("t", () => { ran("slow"); return new Promise((done) => setTimeout(done, 700)); });`,
    "b.test.ts": `${uses("test")} ran("broken"); throw 1;`,
  });
  await project.run(["run"]);
  same((await project.run(["run", "--maxWorkers=1"])).ran, ["broken", "slow"]);
});
