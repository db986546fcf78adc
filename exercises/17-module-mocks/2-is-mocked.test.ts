import { check, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("vi.isMocked reads a path from the file that wrote it", async () => {
  const { ran } = await runFiles({
    "tax.ts": "export {};",
    "lib/ask.ts": `import { vi } from "runlet"; export const ask = () => vi.isMocked("../tax.ts");`,
    "a.test.ts": `${uses("test, vi")} import { ask } from "./lib/ask.ts";
      test("t", () => { ran(ask()); vi.doMock("./tax.ts"); ran(ask()); });`,
  });
  same(ran, ["false", "true"]);
});
