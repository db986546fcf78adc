import { check } from "../../support/browser.ts";
import { contains, section } from "../../support/check.ts";
import { exitsWithFailure } from "../../support/command.ts";
import { LATE, SHOUT, withPlugins } from "../../29-plugins/sample.ts";

section("Also in this stage");

check(
  "a page gets what plugins make, with its styles and its original lines",
  async () => {
    const virtual = `{ name: "virtual", resolveId: (id) => id === "virtual:n" ? "\\0n" : null,
    load: (id, { ssr }) => id === "\\0n" ? "export default " + ssr : null }`;
    const run = await withPlugins(`${SHOUT}, ${LATE}, ${virtual}`, {
      "a.word": "hello",
      "a.module.css": ".wide { width: 321px }",
      "b.late": "one\ntwo\nexport function fail() {\n  throw new Error('fourth');\n}",
      "a.test.ts": `import { expect, test } from "runlet";
    import word from "./a.word"; import isForServer from "virtual:n";
    import names from "./a.module.css"; import { fail } from "./b.late";
    test("passes", () => {
      document.body.className = names.wide;
      expect([word, isForServer, document.body.offsetWidth]).toEqual(["HELLO", false, 321]);
    });
    test("fails", fail);`,
    }).run(["run", "--browser", "--testTimeout=0", "--no-browser.screenshotFailures"]);
    exitsWithFailure(run);
    contains(run.output, "1 passed, 1 failed", "b.late:4:");
  },
);
