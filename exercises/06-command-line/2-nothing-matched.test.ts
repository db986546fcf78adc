import { check, contains } from "../../checks/support/check.ts";
import {
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../../checks/support/command.ts";

const files = {
  "a.test.ts": `${uses("test")}test("adds", () => {});`,
  "b.test.ts": `${uses("test")}test("subtracts", () => {});`,
};

check("a -t that matches no test in any file fails, and is quoted", async () => {
  const result = await runFiles(files, ["-t", "multiplies"]);
  exitsWithFailure(result);
  contains(result.output, "multiplies");
});

check("one match is enough, and --passWithNoTests needs none", async () => {
  succeeds(await runFiles(files, ["-t", "adds"]));
  succeeds(await runFiles(files, ["-t", "multiplies", "--passWithNoTests"]));
});
