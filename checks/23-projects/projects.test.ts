import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { check, checkWith, contains, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../support/command.ts";
import { links } from "../support/machine.ts";

const file = `${uses("test")} test("t", () => ran(import.meta.dirname.replace(/.*project-\\w+/, "").replaceAll("\\\\", "/") + ":" + (process.env.WHO ?? "")));`;
const config = (test) => `export default ${JSON.stringify({ test })};`;

const named = (name, more = {}) => ({ test: { name, ...more } });

/** A --project that matches nothing lists the projects in order, and starts no worker. */
async function namesIn(project) {
  const { output } = await project.run(["run", "--project=unheard-of"]);
  return /There are: (.*)/.exec(output)?.[1] ?? output;
}

async function refuses(files, ...causes) {
  const run = await runFiles({ "a.test.ts": file, ...files });
  exitsWithFailure(run);
  contains(run.output, ...causes);
}

section("Step 1: Walk the list");

check(
  "inline projects come first, then the places, and the root is not among them",
  async () => {
    const project = createProject({
      "runlet.config.ts": config({
        name: "root",
        projects: ["b", {}, "packages/*", "!packages/old", named("last")],
      }),
      "b/vitest.config.ts": config({ projects: ["inner", "../runlet.config.ts"] }),
      "b/inner/a.test.ts": file,
      "packages/a/a.test.ts": file,
      "packages/old/a.test.ts": file,
    });
    same(await namesIn(project), "1, last, inner, root, a");
    project.write("runlet.config.ts", config({ projects: ["absent/*", named("only")] }));
    same(await namesIn(project), "only");
  },
);

check("a config with no list is its own project", async () => {
  same(
    await namesIn(createProject({ "runlet.config.ts": config({ name: "alone" }) })),
    "alone",
  );
});

check("a list whose places give no project is not an error", async () => {
  const project = createProject({
    "runlet.config.ts": config({ projects: [named("only"), "b"] }),
    "b/vitest.config.ts": config({ projects: ["untested"] }),
    "b/untested/index.ts": "",
  });
  same(await namesIn(project), "only");
});

check("a list that matches nothing is an error that names its file", () =>
  refuses(
    {
      "runlet.config.ts": config({ projects: [{}, "b"] }),
      "b/vitest.config.ts": config({ projects: ["absent/*"] }),
    },
    "matches no project",
    "vitest.config.ts",
  ),
);

section("Step 2: Turn patterns into places");

check("paths come first, and a glob gives its folders and config files", async () => {
  const project = createProject({
    "runlet.config.ts": config({ projects: ["packages/*", "packages/odd.ts", "real"] }),
    "packages/README.md": "",
    "packages/types.d.ts": "",
    "packages/odd.ts": config({ name: "odd" }),
    "packages/a/a.test.ts": file,
    "packages/vitest.slow.config.ts": config({ name: "slow" }),
    "real/a.test.ts": file,
  });
  same(await namesIn(project), "odd, real, a, slow");
});

checkWith(links(), "a folder and a link to it are one project", async () => {
  const project = createProject({
    "runlet.config.ts": config({ projects: ["link", "real"] }),
    "real/a.test.ts": file,
  });
  symlinkSync(join(project.root, "real"), join(project.root, "link"), "junction");
  same(await namesIn(project), "real");
});

check(
  "a missing path, or code that a glob matches, is an error that names it",
  async () => {
    await refuses(
      { "runlet.config.ts": config({ projects: [{}, "absent"] }) },
      "absent",
      "does not exist",
    );
    await refuses(
      { "runlet.config.ts": config({ projects: [{}, "*.test.ts"] }) },
      "a.test.ts",
      "List it by its path",
    );
  },
);

section("Step 3: A project in a folder");

check("a place gives its project, its own list, or nothing, and only once", async () => {
  const project = createProject({
    "runlet.config.ts": config({
      name: "top",
      projects: ["packages/own/vitest.config.ts", "packages/*"],
    }),
    "packages/bare/package.json": `{ "name": "@shop/bare" }`,
    "packages/bare/a.test.ts": file,
    "packages/empty/index.ts": "",
    "packages/nest/vitest.config.ts": config({
      projects: [named("inner"), "./vitest.config.ts", "../bare", "../.."],
    }),
    "packages/own/vitest.config.ts": config({}),
    "packages/wrong/vitest.config.ts": config({ retry: "x" }),
  });
  same(await namesIn(project), "own, @shop/bare, inner, nest, top");
});

check("a project in a folder has that root, and inherits nothing", async () => {
  const run = await runFiles(
    {
      "runlet.config.ts": config({
        env: { WHO: "root" },
        projects: ["a", "b/vitest.config.ts"],
      }),
      "a/a.test.ts": file,
      "b/vitest.config.ts": config({ env: { WHO: "b" } }),
      "b/b.test.ts": file,
    },
    ["--maxWorkers=1"],
  );
  same(run.ran.sort(), ["/a:", "/b:b"]);
});

section("Step 4: An inline project");

check(
  "it is merged over what it extends, less the root, the name and the list",
  async () => {
    const projects = [
      {},
      { test: { env: { WHO: "own" } } },
      { extends: false },
      { extends: "./base.ts" },
      named("broken", { retry: "x" }),
    ];
    const test = { root: "app", name: "shop", env: { WHO: "root" }, projects };
    const run = await runFiles(
      {
        "runlet.config.ts": `export default ${JSON.stringify({ root: "app", test })};`,
        "app/base.ts": config({ env: { WHO: "base" } }),
        "app/a.test.ts": file,
      },
      ["--project=!broken", "--maxWorkers=1"],
    );
    same(run.ran.sort(), ["/app:", "/app:base", "/app:own", "/app:root"]);
    contains(run.output, "[0]", "[3]");
  },
);

check("it may be a function, and a wrong option names the file of its list", async () => {
  const list = `export default { test: { projects: [async () => ({ test: { name: "made" } })] } };`;
  same(await namesIn(createProject({ "runlet.config.ts": list })), "made");
  await refuses(
    {
      "runlet.config.ts": config({ projects: ["b"] }),
      "b/vitest.config.ts": config({ projects: [{ test: { retry: "x" } }] }),
    },
    "vitest.config.ts",
  );
});

section("Step 5: Take out what a child inherited");

check("a child loses its parent's entries and root, and keeps its own", async () => {
  const child = (test) => `import { mergeConfig } from "vitest/config";
    import root from "../../../vitest.config.ts";
    export default mergeConfig(root(), ${JSON.stringify({ test })});`;
  const run = await runFiles(
    {
      "vitest.config.ts": `export default () => ({ root: "repo", test: {
        env: { WHO: "root" }, projects: ["packages/*", { test: { name: "top", include: ["top.ts"] } }],
      } });`,
      "repo/top.ts": file,
      "repo/packages/a/vitest.config.ts": child({}),
      "repo/packages/a/a.test.ts": file,
      "repo/packages/b/vitest.config.ts": child({
        root: "src",
        projects: [{ test: { env: { WHO: "own" } } }],
      }),
      "repo/packages/b/outside.test.ts": file,
      "repo/packages/b/src/b.test.ts": file,
    },
    ["--maxWorkers=1"],
  );
  same(run.ran.sort(), [
    "/repo/packages/a:root",
    "/repo/packages/b/src:own",
    "/repo:root",
  ]);
});

section("Also in this stage");

check("a project's execArgv does not reach the other projects", async () => {
  const run = await runFiles({
    "a.test.ts": `${uses("test")} test("t", () => ran(process.env.WHO + " " + typeof gc));`,
    "runlet.config.ts": config({
      maxWorkers: 1,
      projects: [
        named("a", { env: { WHO: "a" } }),
        named("b", { env: { WHO: "b" }, execArgv: ["--expose-gc"] }),
        named("c", { env: { WHO: "c" } }),
      ],
    }),
  });
  same(run.ran.toSorted(), ["a undefined", "b function", "c undefined"]);
});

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

check("a name that is used twice is an error", () =>
  refuses(
    { "runlet.config.ts": config({ projects: [named("twin"), named("twin")] }) },
    "twin",
  ),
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
