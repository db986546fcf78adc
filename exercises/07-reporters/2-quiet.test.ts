import { check, contains, lacks } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

const files = {
  "a.test.ts": `${uses("test")}
    test("passes", () => console.log("noi" + "se"));
    test("fails", () => { console.log("a " + "clue"); throw new Error("no"); });`,
};

check("--quiet shows what failed tests printed, and nothing else", async () => {
  const { output } = await runFiles(files, ["--quiet"]);
  contains(output, "a clue");
  lacks(output, "noise");
});

check("without it, everything is shown", async () => {
  contains((await runFiles(files)).output, "a clue", "noise");
});
