import { check, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("import.meta.main is true only in the test file", async () => {
  const { ran } = await runFiles({
    "lib.ts": "export default import.meta.main;",
    "a.test.ts": `${uses("test")} import lib from "./lib.ts"; test("t", () => ran([import.meta.main, lib]));`,
  });
  same(ran, ["true,false"]);
});
