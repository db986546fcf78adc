import { check, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("a CSS module has only the classes that its file mentions", async () => {
  const { ran } = await runFiles({
    "a.module.css": ".urgent { color: red }",
    "a.test.ts": `${uses("test")} import styles from "./a.module.css";
      test("t", () => ran([typeof styles.urgent, typeof styles.urge]));`,
  });
  same(ran, ["string,undefined"]);
});
