import { check, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("--mode is passed to a config that is a function", async () => {
  const { ran } = await runFiles(
    {
      "runlet.config.ts":
        "export default ({ mode }) => ({ test: { include: [mode + '.ts'] } });",
      "staging.ts": `${uses("test")} test("t", () => ran("staging"));`,
    },
    ["--mode=staging"],
  );
  same(ran, ["staging"]);
});
