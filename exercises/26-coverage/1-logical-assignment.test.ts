import { check, same } from "../../checks/support/check.ts";
import { createProject, uses } from "../../checks/support/command.ts";

check("a logical assignment is a branch", async () => {
  const project = createProject({
    "lib.ts": "export let a; a ??= 1; a += 1;",
    "a.test.ts": `${uses("test")} import "./lib.ts"; test("t", () => {});`,
  });
  await project.run(["run", "--coverage", "--coverage.reporter=json"]);
  const [{ branchMap }] = Object.values(
    JSON.parse(project.read("coverage/coverage-final.json")),
  );
  same(
    Object.values(branchMap).map(({ type, locations }) => [type, locations.length]),
    [["binary-expr", 2]],
  );
});
