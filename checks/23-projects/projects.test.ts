import { check, contains, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../support/command.ts";

const file = `${uses("test")} test("t", () => ran(import.meta.dirname.replace(/.*project-\\w+/, "").replaceAll("\\\\", "/") + ":" + (process.env.WHO ?? "")));`;
const config = (test) => `export default ${JSON.stringify({ test })};`;

section("Finding the projects");

check(
  "projects come from globs, files and objects, and --project chooses by name",
  async () => {
    const project = createProject({
      "runlet.config.ts": config({
        env: { WHO: "root" },
        projects: [
          "packages/*",
          "other/vitest.slow.config.ts",
          { test: { name: "inline", include: ["top.ts"] } },
          { extends: false, test: { name: "apart", include: ["top.ts"] } },
        ],
      }),
      "top.ts": file,
      "packages/README.md": "",
      "packages/empty/index.ts": "",
      "packages/bare/package.json": `{ "name": "@shop/bare" }`,
      "packages/bare/a.test.ts": file,
      "packages/own/vitest.config.ts": config({ env: { WHO: "own" } }),
      "packages/own/a.test.ts": file,
      "other/vitest.slow.config.ts": config({ name: "slow" }),
      "other/a.test.ts": file,
    });
    const all = await project.run(["run", "--maxWorkers=1"]);
    same(all.ran.sort(), [
      "/other:",
      "/packages/bare:",
      "/packages/own:own",
      ":",
      ":root",
    ]);
    contains(all.output, "[@shop/bare]", "[own]", "[slow]", "[inline]");
    same((await project.run(["run", "--project=*n*", "--project=!own"])).ran, [":root"]);
    const unknown = await project.run(["run", "--project=empty"]);
    exitsWithFailure(unknown);
    contains(unknown.output, "inline");
  },
);

check(
  "a missing path, a name used twice, stray code or a wrong option is an error",
  async () => {
    const twin = { test: { name: "twin" } };
    for (const [projects, cause] of [
      [["absent"], "absent"],
      [[twin, twin], "twin"],
      [["*.test.ts"], "a.test.ts"],
      [[{ test: { retry: "x" } }], "runlet.config.ts"],
    ]) {
      const run = await runFiles({
        "runlet.config.ts": config({ projects }),
        "a.test.ts": file,
      });
      exitsWithFailure(run);
      contains(run.output, cause);
    }
  },
);

check(
  "a project keeps its root, its set-up files and the global set-up that it extends",
  async () => {
    const run = await runFiles(
      {
        "runlet.config.ts": config({
          projects: [
            "a",
            { extends: "./base.ts", test: { include: ["top.ts"] } },
            { test: { name: "broken", dir: "absent" } },
          ],
        }),
        "base.ts": config({ globalSetup: "./global.ts" }),
        "global.ts": `export default () => { process.env.WHO = "base"; };`,
        "flag.ts": `process.env.WHO += "+flag";`,
        "top.ts": file,
        "a/vitest.config.ts": config({
          root: "src",
          include: ["*.test.ts"],
          setupFiles: "own.ts",
        }),
        "a/src/own.ts": `process.env.WHO += "+own";`,
        "a/src/a.test.ts": file,
      },
      ["--project=!broken", "--setupFiles=flag.ts", "--maxWorkers=1"],
    );
    same(run.ran.sort(), ["/a/src:base+flag+own", ":base+flag"]);
  },
);

section("The trap");

check(
  "a child that merges the root's config runs from the root, and by itself",
  async () => {
    const project = createProject({
      "vitest.config.ts": config({
        env: { WHO: "root" },
        projects: ["packages/*", { test: { include: ["top.ts"] } }],
      }),
      "top.ts": file,
      "packages/a/vitest.config.ts": `import { defineProject, mergeConfig } from "vitest/config";
      import root from "../../vitest.config.ts";
      export default mergeConfig(root, defineProject({ test: { name: "a" } }));`,
      "packages/a/a.test.ts": file,
      "packages/b/b.test.ts": file,
    });
    same((await project.run(["run"])).ran.sort(), [
      "/packages/a:root",
      "/packages/b:",
      ":root",
    ]);
    same((await project.run(["run", "--config", "packages/a/vitest.config.ts"])).ran, [
      "/packages/a:root",
    ]);
    same((await project.run(["run"], { cwd: `${project.root}/packages/a` })).ran, [
      "/packages/a:root",
    ]);
  },
);

check("a config is a child only if the list that it inherits names it", async () => {
  const merged = (test) => `import { mergeConfig } from "vitest/config";
    import root from "${test.name ? "." : ".."}/vitest.config.ts";
    export default mergeConfig(root, ${JSON.stringify({ test })});`;
  const project = createProject({
    "vitest.config.ts": config({ projects: ["packages/*", "./vitest.e2e.config.ts"] }),
    "vitest.e2e.config.ts": merged({ name: "e2e", include: ["e2e.ts"] }),
    "ci/vitest.config.ts": merged({ retry: 1 }),
    "preset.ts": config({ projects: [{ test: { env: { WHO: "preset" } } }] }),
    "packages/a/vitest.config.ts": `export { default } from "../../preset.ts";`,
    "packages/a/a.test.ts": file,
    "e2e.ts": file,
  });
  const ran = async (path) => (await project.run(["run", "-c", path])).ran.sort();
  same(await ran("ci/vitest.config.ts"), ["/packages/a:preset", ":"]);
  same(await ran("vitest.e2e.config.ts"), [":"]);
});

section("One pool");

check("two projects can write the same inline snapshot at once", async () => {
  const project = createProject({
    "runlet.config.ts": config({ projects: [{}, {}] }),
    // Neither ends until both have begun.
    "a.test.ts": `${uses("test, expect")} import { readFileSync } from "node:fs";
      test("t", async () => {
        ran("x");
        await expect.poll(() => readFileSync(process.env.RAN_LOG).length, { timeout: 9000 }).toBe(4);
        expect(1).toMatchInlineSnapshot();
      }, 10000);`,
  });
  succeeds(await project.run(["run", "--maxWorkers=2"]));
  contains(project.read("a.test.ts"), "toMatchInlineSnapshot(`1`)");
});

check(
  "projects share a worker, but not their way of compiling or resolving",
  async () => {
    const inline = (name) => ({
      oxc: { jsx: { runtime: "classic", pragma: name } },
      resolve: { alias: { who: `/${name}.ts` } },
      test: { name },
    });
    const { ran } = await runFiles(
      {
        "runlet.config.ts": config({ projects: [inline("f"), inline("g")] }),
        "f.ts": "export default 1;",
        "g.ts": "export default 2;",
        "a.test.tsx": `${uses("test")} import who from "who"; const f = () => "f", g = () => "g"; test("t", () => { ran(<b /> + who); ran(process.pid); });`,
      },
      ["--maxWorkers=1"],
    );
    same(ran, ["f1", ran[1], "g2", ran[1]]);
  },
);

section("The API");

check(
  "the API runs twice, prints where it is told, and leaves the process alone",
  async () => {
    const project = createProject({
      "runlet.config.ts": "throw new Error('not to be read');",
      "good.ts": file,
      "bad.ts": `${uses("test")} test("t", () => { throw 1; });`,
      "tool.mjs": `import { PassThrough } from "node:stream"; import { pathToFileURL } from "node:url";
      const { startRunlet, startVitest } = await import(pathToFileURL(process.env.NODE_API).href);
      let text = ""; const stdout = new PassThrough().on("data", (chunk) => (text += chunk));
      const bad = await startRunlet([], { config: false, include: ["bad.ts"] }, {}, { stdout });
      await bad.close();
      const projects = [{ test: { name: "p", include: ["*d.ts"] } }];
      const good = await startVitest("test", ["good"], { projects }, { configFile: false, test: { env: { WHO: "tool" } } }, { stdout });
      const refusal = await startVitest([], { config: false, retry: "x" }).catch((error) => error.message);
      const { exitCode } = process; process.exitCode = 0;
      console.log(JSON.stringify([exitCode, bad.passed, good.passed, good.files[0].project, /FAIL/.test(text), /retry/.test(refusal)]));`,
    });
    const run = await project.run([], { script: "tool.mjs" });
    succeeds(run);
    same([run.stdout.trim(), run.ran], [`[1,false,true,"p",true,true]`, [":tool"]]);
  },
);
