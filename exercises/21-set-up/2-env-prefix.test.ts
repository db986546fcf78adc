import { check, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("envPrefix chooses the variables that are loaded", async () => {
  // In a folder, where Bun does not load the file by itself.
  const { ran } = await runFiles(
    {
      "app/runlet.config.ts": `export default { test: { envPrefix: "SHOP_" } };`,
      "app/.env.test": "SHOP_NAME=corner\nVITE_NAME=other",
      "app/a.test.ts": `${uses("test")} test("t", () => ran(process.env.SHOP_NAME));`,
    },
    ["--root=app"],
  );
  same(ran, ["corner"]);
});
