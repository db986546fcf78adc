import { check, contains, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check(
  "the markdown reporter prints a row for each case, with names kept as text",
  async () => {
    const files = {
      "a.test.ts": `${uses("test")}test("a|b\\n<c>", () => {});`,
      "b.test.ts": 'throw new Error("cannot load");',
    };
    const rows = (await runFiles(files, ["--reporter=markdown"])).stdout
      .trim()
      .split("\n")
      .slice(2);
    same(rows.length, 2);
    contains(rows[0], "a\\|b \\<c", "passed");
    contains(rows[1], "b.test.ts", "failed");
  },
);
