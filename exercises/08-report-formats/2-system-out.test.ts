import { check, contains, lacks } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("junit keeps only the start of what each file printed", async () => {
  const text = `${uses("test")}test("t", () => {
    console.log("first");
    for (let line = 0; line < 12; line++) console.log("x".repeat(10_000));
    console.log("last");
  });`;
  const files = { "a.test.ts": text, "b.test.ts": text };
  const { stdout } = await runFiles(files, ["--reporter=junit"]);
  contains(stdout, /<system-out>first\nx.*<system-out>first\nx/s);
  lacks(stdout, "last\n");
});
