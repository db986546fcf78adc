import { check, contains, same, section } from "../support/check.ts";
import { exitsWithFailure, runFiles, uses } from "../support/command.ts";

const FILES = { "a.test.ts": `${uses("test")} test("t", () => ran("in Node"));` };

section("Finding a browser");

check("with no browser, nothing runs, and the message says how to get one", async () => {
  const run = await runFiles(FILES, ["--browser"], {
    env: { RUNLET_BROWSER: "/absent/chromium" },
  });
  exitsWithFailure(run);
  same(run.ran, []);
  contains(run.output, "/absent/chromium", /install/i);
});

check("coverage in a browser is refused", async () => {
  const run = await runFiles(FILES, ["--browser", "--coverage"]);
  exitsWithFailure(run);
  contains(run.output, "not supported");
});
