import { check, contains, lacks } from "../../checks/support/check.ts";
import { createProject, uses } from "../../checks/support/command.ts";

check("l lists the files that are failing", async () => {
  const project = createProject({
    "bad.test.ts": "throw 1;",
    "good.test.ts": `${uses("test")} test("t", () => {});`,
  });
  await project.run(["--watch"], {
    async drive({ settle, type }) {
      await settle();
      type("l");
      const { screen } = await settle();
      contains(screen, "bad.test.ts");
      lacks(screen, "good.test.ts", "FAIL");
      type("q");
    },
  });
});
