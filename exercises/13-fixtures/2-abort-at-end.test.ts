import { check, same } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";
import { runScript } from "../../checks/support/script.ts";

check(
  "the signal is aborted when the test is over, but not before its teardown",
  async () => {
    const seen = [];
    let kept;
    await runScript(() => {
      runlet.afterEach(({ signal }) => void seen.push(signal.aborted));
      runlet.test("t", ({ signal, onTestFinished }) => {
        kept = signal;
        onTestFinished(() => seen.push(signal.aborted));
      });
    });
    same([...seen, kept.aborted], [false, false, true]);
  },
);
