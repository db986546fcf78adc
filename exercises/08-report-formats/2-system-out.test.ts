import { check, contains } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("junit puts what a file printed into system-out, as text", async () => {
  const files = { "a.test.ts": `${uses("test")}test("t", () => console.log("1 < 2"));` };
  const { stdout } = await runFiles(files, ["--reporter=junit"]);
  contains(stdout, /<system-out>1 &(lt|#60); 2\s*<\/system-out>\s*<\/testsuite>/);
});
