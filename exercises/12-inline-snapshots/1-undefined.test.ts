import { check, same } from "../../checks/support/check.ts";
import { createProject, succeeds, uses } from "../../checks/support/command.ts";

check("an argument that is written as undefined is replaced", async () => {
  const source = `${uses("test, expect")}test("t", () => { expect(1).toMatchInlineSnapshot(undefined); });`;
  const { run, read } = createProject({ "a.test.ts": source });
  succeeds(await run(["run"]));
  same(read("a.test.ts"), source.replace("(undefined)", "(`1`)"));
});
