import { check, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("--filesPerWorker replaces a worker after that many files", async () => {
  const file = `${uses("test")} test("t", () => ran(globalThis.n = (globalThis.n ?? 0) + 1));`;
  const { ran } = await runFiles(
    { "a.test.ts": file, "b.test.ts": file, "c.test.ts": file },
    ["--no-isolate", "--maxWorkers=1", "--filesPerWorker=2"],
  );
  same(ran, ["1", "2", "1"]);
});
