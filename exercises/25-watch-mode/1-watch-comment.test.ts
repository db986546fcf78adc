import { check, same } from "../../checks/support/check.ts";
import { createProject, uses } from "../../checks/support/command.ts";

check("a @watch comment makes a test related to a file", async () => {
  const project = createProject({
    "prices.csv": "1",
    "a.test.ts": `${uses("test")}// @watch ./prices.csv\ntest("t", () => ran("a"));`,
    "b.test.ts": `${uses("test")} test("t", () => ran("b"));`,
  });
  same((await project.run(["related", "prices.csv"])).ran, ["a"]);
});
