import { check, contains, lacks } from "../../checks/support/check.ts";
import { runFiles, succeeds, uses } from "../../checks/support/command.ts";

check("the slowest reporter lists the three slowest tests, slowest first", async () => {
  const source = `${uses("test")}test.each([["quick", 0], ["slow", 300], ["brisk", 100], ["steady", 200]])(
    "%s", (_, delay) => new Promise((resolve) => setTimeout(resolve, delay)));`;
  const result = await runFiles({ "a.test.ts": source }, ["--reporter=slowest"]);
  succeeds(result);
  contains(result.stdout, /slow\b.*steady.*brisk/s);
  lacks(result.stdout, "quick");
});
