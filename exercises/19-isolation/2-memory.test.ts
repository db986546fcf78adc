import { check, same } from "../../checks/support/check.ts";
import { createProject, uses } from "../../checks/support/command.ts";

check("a worker that is over RUNLET_MEMORY is replaced", async () => {
  const file = `${uses("test")} test("t", () => { process.env.RUNLET_MEMORY = "99999"; ran(process.pid); });`;
  const project = createProject({ "a.test.ts": file, "b.test.ts": file });
  const workers = async (RUNLET_MEMORY) =>
    new Set(
      (await project.run(["run", "--maxWorkers=1"], { env: { RUNLET_MEMORY } })).ran,
    ).size;
  same([await workers("1"), await workers("4000")], [2, 1]);
});
