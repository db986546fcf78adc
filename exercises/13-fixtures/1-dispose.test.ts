import { check, same } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";
import { runScript, sleep } from "../../checks/support/script.ts";

check(
  "a value from the builder syntax is disposed of, after its own clean-ups",
  async () => {
    const order = [];
    await runScript(() => {
      const test = runlet.test
        .extend("file", ({}, { onCleanup }) => {
          onCleanup(() => order.push("cleanup"));
          return { [Symbol.dispose]: () => order.push("file") };
        })
        .extend("db", () => ({
          [Symbol.asyncDispose]: () => sleep(2).then(() => order.push("db")),
        }))
        .extend("nothing", () => null);
      test("t", ({ file, db, nothing }) => order.push([file, db, nothing].length));
    });
    same(order, [3, "db", "cleanup", "file"]);
  },
);
