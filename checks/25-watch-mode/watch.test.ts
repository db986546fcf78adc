import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { check, checkWith, contains, lacks, same, section } from "../support/check.ts";
import { createProject, exitsWithFailure, succeeds } from "../support/command.ts";
import { git, terminal } from "../support/machine.ts";
import { afterTwoRuns, file, FILES, move, ranUntil, twice } from "./watching.ts";

section("Asking git");

checkWith(
  git(),
  "--changed sees commits since a ref, edits, new files, deletions and the config",
  async () => {
    const project = createProject({
      ...FILES,
      "v.ts": "",
      "v/index.ts": "",
      "w.ts": "",
      "__mocks__/w.ts": "",
      "v.test.ts": file("v", `import "./v"`),
      "w.test.ts": file("w", `vi.mock("./w")`),
    });
    const runGit = (...args) =>
      Bun.spawnSync(
        ["git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args],
        { cwd: project.root },
      );
    const commit = () =>
      runGit("add", ".") && runGit("commit", "--no-gpg-sign", "-m", "work");
    const ran = async (...ref) =>
      (await project.run(["run", "--changed", ...ref])).ran.sort();
    runGit("init");
    commit();
    project.write("lib/tax.ts", "export const rate = 2;");
    commit();
    project.write("c.test.ts", file("c"));
    same([await ran(), await ran("HEAD~1")], [["c"], ["a", "c"]]);
    for (const name of ["lib", "v.ts", "__mocks__"])
      rmSync(join(project.root, name), { recursive: true });
    const run = await project.run(["run", "--changed"]);
    contains(run.output, "a.test.ts");
    same(run.ran.sort(), ["c", "v", "w"]);
    project.write("runlet.config.ts", "export default {};");
    same(await ran(), ["b", "c", "v", "w"]);
  },
);

section("What is not watched");

checkWith(
  git(),
  "a folder that git ignores is watched only for what is imported",
  twice(async () => {
    const project = createProject({
      ".gitignore": "/gen\n/cache\n/later\n",
      "cache/deep/old.js": "",
      "gen/deep/rate.ts": `console.log("rate 1");`,
      "a.test.ts": file("a", `import "./gen/deep/rate.ts"`),
      "open.test.ts": file("open", "const load = (name) => import(name)"),
    });
    const at = (name) => join(project.root, name);
    Bun.spawnSync(["git", "init"], { cwd: project.root });
    await project.run(["--watch"], {
      async drive({ settle, type }) {
        await settle();
        // Any code that is heard of would run the file with the computed import.
        project.write("cache/deep/old.js", "1");
        project.write("later/deep/new.js", "1");
        await Bun.sleep(300);
        type("x");
        lacks((await settle()).screen, "Running");
        project.write("gen/deep/rate.ts", `console.log("rate 2");`);
        await ranUntil(settle, "rate 2");
        rmSync(at("gen"), { recursive: true });
        await ranUntil(settle, "Cannot find module");
        project.write("gen/deep/rate.ts", `console.log("rate 3");`);
        await ranUntil(settle, "rate 3");
        type("q");
      },
    });
  }),
);

section("The loop");

check(
  "what a test or a global set-up writes does not keep it running",
  twice(async () => {
    const fs = `import * as fs from "node:fs"; const at = (name) => import.meta.dirname + "/" + name`;
    const project = createProject({
      "runlet.config.ts": `export default { test: { globalSetup: "./global.ts" } };`,
      "global.ts": `${fs}; export const setup = () => fs.writeFileSync(at(".env.local"), "VITE_A=" + Math.random());
      export function teardown() { fs.rmSync(at(".env.local")); throw new Error("leak"); }`,
      "a.test.ts": file(
        "a",
        fs,
        `fs.writeFileSync(at(".env.tmp"), ""); fs.rmSync(at(".env.tmp"));
      fs.writeFileSync(at("made.js"), ""); await import("./made.js");`,
      ),
    });
    const run = await project.run(["--watch"], {
      async drive({ settle, type }) {
        await afterTwoRuns(settle);
        await Bun.sleep(300);
        type("q");
      },
    });
    same(run.ran, ["a", "a"]);
    exitsWithFailure(run);
    contains(run.output, "leak");
  }),
);

check("each kind of change runs the files that it affects", async () => {
  const project = createProject(FILES);
  const at = (name) => join(project.root, name);
  const run = await project.run(["--watch"], {
    async drive({ settle, type }) {
      same((await settle()).ran, ["a", "b"]);
      project.write("lib/tax.ts", "export const = ;");
      await ranUntil(settle, "1 failed");
      move(at("lib"), at("moved"));
      await ranUntil(settle, "Cannot find module");
      project.write("lib/tax/index.ts", `export const rate = 5; console.log("rate 5");`);
      same(await ranUntil(settle, "rate 5"), ["a"]);

      // This test saves a file while its own run is under way.
      const saved = JSON.stringify(file("b", "", `console.log("saved " + "by c")`));
      project.write(
        "c.test.ts",
        file(
          "c",
          "",
          `(await import("node:fs")).writeFileSync(import.meta.dirname + "/b.test.ts", ${saved})`,
        ),
      );
      same((await ranUntil(settle, "saved by c")).slice(-2), ["b", "c"]);
      rmSync(at("c.test.ts"));
      project.write("runlet.config.ts", "export default {");
      await ranUntil(settle, "runlet.config.ts");
      project.write(
        "runlet.config.ts",
        `export default { test: { name: "mended", include: ["b.*"] } };`,
      );
      same(await ranUntil(settle, "mended"), ["b"]);
      type("q");
    },
  });
  succeeds(run);
});

check(
  "a package's first test is found, and -u does not outlive the first run",
  async () => {
    const project = createProject({
      "runlet.config.ts": `export default { test: { projects: ["apps/*"] } };`,
      "apps/a/a.test.ts": file("a", "", "expect(Math.random()).toMatchSnapshot()"),
      "apps/b/index.ts": "",
    });
    const run = await project.run(["--watch", "-u", "--maxWorkers=1"], {
      async drive({ settle, type }) {
        await settle();
        // Moved into place, so that it is never seen empty.
        writeFileSync(`${project.root}.tmp`, file("b"));
        move(`${project.root}.tmp`, join(project.root, "apps/b/b.test.ts"));
        same(await ranUntil(settle, "b.test.ts"), ["a", "b"]);
        type("q");
      },
    });
    exitsWithFailure(run);
  },
);

section("Keys");

check("a reporter of Vitest's is made once, and hears of each run", async () => {
  const project = createProject({
    "a.test.ts": file("a"),
    "theirs.ts": `export default class { seen = [];
      onInit({ config }) { this.seen.push("watch:" + config.watch); }
      onTestRunEnd(modules) { this.seen.push(modules[0].children.size); console.log(this.seen.join()); } }`,
  });
  const run = await project.run(["--watch", "--reporter=./theirs.ts"], {
    async drive({ settle, type }) {
      await settle();
      type("a");
      await settle();
      type("q");
    },
  });
  succeeds(run);
  contains(run.stdout, "watch:true,1,1\n");
});

check(
  "keys choose what runs, on the same worker, and q exits by what is still failing",
  twice(async () => {
    const project = createProject({
      "a.test.ts": file("a", "", "expect(Math.random()).toMatchSnapshot()"),
      "b.test.ts": file("b", "", "console.log('pid', process.pid); throw 1"),
    });
    const run = await project.run(["--watch", "--maxWorkers=1", "-t=^b"], {
      async drive({ settle, type }) {
        const press = async (keys) => (type(keys), (await settle()).ran.join(""));
        same([(await settle()).ran, await press("a")], [["b"], "ab"]);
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
  }),
);

const TERMINAL = await terminal();

checkWith(
  TERMINAL,
  "in a terminal it watches unasked, and a key needs no Enter",
  async () => {
    const run = await createProject(FILES).run([], {
      isTerminal: true,
      async drive({ settle, type }) {
        same((await settle()).ran, ["a", "b"]);
        type("pa.tx\x7fest\r");
        same((await settle()).ran, ["a"]);
        type("q");
      },
    });
    succeeds(run);
  },
);

checkWith(TERMINAL, "in CI, a terminal does not make it watch", async () => {
  succeeds(await createProject(FILES).run([], { isTerminal: true, env: { CI: "true" } }));
});
