import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { check, contains, same, section } from "../support/check.ts";
import { createProject, exitsWithFailure, succeeds, uses } from "../support/command.ts";

const file = (name, imports = "", body = "") =>
  `${uses("test, expect, vi")} ${imports}; test("${name}", async () => { ran("${name}"); ${body} });`;
const FILES = {
  "lib/tax.ts": "export const rate = 1;",
  "price.ts": `export * from "./lib/tax";`,
  "a.test.ts": file(
    "a",
    `import { rate } from "./price.ts"`,
    "expect(rate).toBeGreaterThan(0)",
  ),
  "b.test.ts": file("b"),
};

section("Asking once");

check("related follows imports of every kind, but not those of types", async () => {
  const project = createProject({
    ...FILES,
    "old.cjs": `require("./lib/tax.ts");`,
    "c.test.ts": file("c", "", `await import("./old.cjs")`),
    "d.test.ts": file("d", `import type { rate } from "./price.ts"`),
    "e.test.ts": file("e", "", `await import("./" + "price.ts")`),
  });
  same((await project.run(["related", "lib/tax.ts"])).ran.sort(), ["a", "c", "e"]);
  exitsWithFailure(await project.run(["related", "lib/tux.ts"]));
});

check(
  "--changed sees commits since a ref, edits, new files, deletions and the config",
  async () => {
    const project = createProject(FILES);
    const git = (...args) =>
      Bun.spawnSync(
        ["git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args],
        { cwd: project.root },
      );
    const commit = () => git("add", ".") && git("commit", "--no-gpg-sign", "-m", "work");
    const ran = async (...ref) =>
      (await project.run(["run", "--changed", ...ref])).ran.sort();
    git("init");
    commit();
    project.write("lib/tax.ts", "export const rate = 2;");
    commit();
    project.write("c.test.ts", file("c"));
    same([await ran(), await ran("HEAD~1")], [["c"], ["a", "c"]]);
    rmSync(join(project.root, "lib"), { recursive: true });
    contains((await project.run(["run", "--changed"])).output, "a.test.ts");
    project.write("runlet.config.ts", "export default {};");
    same(await ran(), ["b", "c"]);
  },
);

section("The loop");

check("in a terminal, each kind of change runs the files that it affects", async () => {
  const project = createProject(FILES);
  const at = (name) => join(project.root, name);
  const run = await project.run([], {
    async drive({ settle, type }) {
      same((await settle()).ran, ["a", "b"]);
      for (const rate of [2, 3, 4]) {
        project.write("lib/tax.tmp", `export const rate = ${rate};`);
        renameSync(at("lib/tax.tmp"), at("lib/tax.ts"));
      }
      same((await settle()).ran, ["a"]);
      project.write("lib/tax.ts", "export const = ;");
      contains((await settle()).screen, "SyntaxError");
      renameSync(at("lib"), at("moved"));
      contains((await settle()).screen, "Cannot find module");
      project.write("lib/tax/index.ts", "export const rate = 5;");
      same((await settle()).ran, ["a"]);

      // This test saves a file while its own run is under way.
      project.write(
        "c.test.ts",
        file("c", "", `(await import("node:fs")).appendFileSync("b.test.ts", " ")`),
      );
      const first = await settle();
      same(
        first.ran.length > 1 ? first.ran : [...first.ran, ...(await settle()).ran].sort(),
        ["b", "c"],
      );
      rmSync(at("c.test.ts"));
      project.write("runlet.config.ts", "export default {");
      contains((await settle()).screen, "runlet.config.ts");
      project.write("runlet.config.ts", `export default { test: { include: ["b.*"] } };`);
      same((await settle()).ran, ["b"]);
      type("q");
    },
  });
  succeeds(run);
});

section("Keys");

check(
  "keys choose what runs, on the same worker, and q exits by what is still failing",
  async () => {
    const project = createProject({
      "a.test.ts": file("a", "", "expect(Math.random()).toMatchSnapshot()"),
      "b.test.ts": file("b", "", "console.log('pid', process.pid); throw 1"),
    });
    const run = await project.run(["--maxWorkers=1"], {
      async drive({ settle, type }) {
        const press = async (keys) => (type(keys), (await settle()).ran.join(""));
        same((await settle()).ran, ["a", "b"]);
        same(
          [await press("f"), await press("pa.tx\x7fest\r"), await press("u")],
          ["b", "a", "a"],
        );
        same(
          [await press("a"), await press("t^a$\r"), await press("t(\r")],
          ["ab", "a", ""],
        );
        type("q");
      },
    });
    exitsWithFailure(run);
    contains(run.output, "1 updated");
    same(new Set(run.output.match(/pid \d+/g)).size, 1);
  },
);

check("in CI, a terminal does not make it watch", async () => {
  succeeds(await createProject(FILES).run([], { isTerminal: true, env: { CI: "true" } }));
});
