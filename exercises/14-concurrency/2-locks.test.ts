import { check, same } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";
import { runScript, sleep } from "../../checks/support/script.ts";

check("tests with the same lock take turns, and the others overlap", async () => {
  const order = [];
  await runScript(() => {
    for (const [name, lock] of [
      ["a", "db"],
      ["b", "db"],
      ["c", "disk"],
    ]) {
      runlet.test.concurrent(name, { lock }, async () => {
        order.push(`+${name}`);
        await sleep(10);
        order.push(`-${name}`);
      });
    }
  });
  const isBefore = (first, second) => order.indexOf(first) < order.indexOf(second);
  same([order.length, isBefore("-a", "+b"), isBefore("+c", "-a")], [6, true, true]);
});
