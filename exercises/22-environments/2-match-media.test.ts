import { check, same } from "../../checks/support/check.ts";
import { runFiles, succeeds, uses } from "../../checks/support/command.ts";

check("matchMedia follows innerWidth, and refuses what it does not know", async () => {
  const text = `${uses("test, expect")} test("t", () => {
    for (window.innerWidth of [599, 600]) ran(matchMedia("(min-width: 600px)").matches);
    expect(() => matchMedia("print")).toThrow("print");
  });`;
  const run = await runFiles({ "a.test.ts": text }, ["--environment=jsdom"]);
  succeeds(run);
  same(run.ran, ["false", "true"]);
});
