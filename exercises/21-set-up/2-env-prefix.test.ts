import { check, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("envPrefix chooses the variables that are loaded", async () => {
  const { ran } = await runFiles({
    "runlet.config.ts": `export default { test: { envPrefix: "SHOP_" } };`,
    ".env.test": "SHOP_NAME=corner\nVITE_NAME=other",
    "a.test.ts": `${uses("test")} test("t", () => ran(process.env.SHOP_NAME));`,
  });
  same(ran, ["corner"]);
});
