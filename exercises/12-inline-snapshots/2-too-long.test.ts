import { check, contains, same } from "../../checks/support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../../checks/support/command.ts";

const withSnapshot = (argument) => ({
  "a.test.ts": `${uses("test, expect")}test("t", () => { expect("x\\n".repeat(20)).toMatchInlineSnapshot(${argument}); });`,
});

check("a snapshot of 21 lines is not written", async () => {
  const { run, read } = createProject(withSnapshot(""));
  const result = await run(["run"]);
  exitsWithFailure(result);
  contains(result.output, "toMatchSnapshot");
  same(read("a.test.ts"), withSnapshot("")["a.test.ts"]);
});

check("one that is already there still passes", async () => {
  succeeds(await runFiles(withSnapshot(`\`"${"x\n".repeat(20)}"\``), ["-u"]));
});
