import { check, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("--exclude leaves out more files, and node_modules stays out", async () => {
  const names = ["a.test.ts", "slow/b.test.ts", "node_modules/c.test.ts"];
  const files = names.map((name) => [
    name,
    `${uses("test")}test("t", () => ran("${name}"));`,
  ]);
  same((await runFiles(Object.fromEntries(files), ["--exclude", "slow/**"])).ran, [
    "a.test.ts",
  ]);
});
