import { check, contains, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("injecting what was not provided is an error that lists the keys", async () => {
  const run = await runFiles({
    "runlet.config.ts": "export default { test: { provide: { address: undefined } } };",
    "a.test.ts": `${uses("test, inject")} test("t", () => { ran(inject("add" + "ress")); inject("adress"); });`,
  });
  same(run.ran, ["undefined"]);
  contains(run.output, "address");
});
