import { check, contains, same } from "../../checks/support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../../checks/support/command.ts";

check("-u --dryRun counts what would change, changes nothing, and fails", async () => {
  const snap = "exports[`t 1`] = `1`;\nexports[`gone 1`] = `1`;\n";
  const { run, read } = createProject({
    "__snapshots__/a.test.ts.snap": snap,
    "a.test.ts": `${uses("test, expect")}test("t", () => { expect(2).toMatchSnapshot(); });`,
  });
  const result = await run(["run", "-u", "--dryRun"]);
  contains(result.stdout, "1 updated", "1 removed");
  exitsWithFailure(result);
  same(read("__snapshots__/a.test.ts.snap"), snap);
});

check("with nothing to change, it passes", async () => {
  succeeds(
    await runFiles({ "a.test.ts": `${uses("test")}test("t", () => {});` }, [
      "-u",
      "--dryRun",
    ]),
  );
});
