import { check, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("?inline gives an image as a data URL", async () => {
  const { ran } = await runFiles({
    "icon.svg": "<svg/>",
    "a.test.ts": `${uses("test")} import icon from "./icon.svg?inline"; test("t", () => ran(icon));`,
  });
  same(ran, ["data:image/svg+xml;base64,PHN2Zy8+"]);
});
