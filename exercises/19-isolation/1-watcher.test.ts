import { check, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("a watcher that is left open is closed, and the worker goes on", async () => {
  const file = `${uses("test")} import fs from "node:fs";
    test("t", async () => {
      ran(process.pid);
      fs.writeFileSync("watched.txt", "changed");
      await new Promise((done) => setTimeout(done, 50));
      fs.watch("watched.txt", () => ran("heard")).unref();
    });`;
  const { ran } = await runFiles({ "a.test.ts": file, "b.test.ts": file }, [
    "--maxWorkers=1",
  ]);
  same(ran, [ran[0], ran[0]]);
});
