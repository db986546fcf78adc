import { check, contains, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  loads,
  runFiles,
  succeeds,
  succeedsQuietly,
  uses,
} from "../support/command.ts";

const file = (name) => `${uses("test")} test("t", () => ran("${name}"));`;
const config = (object) => `export default ${JSON.stringify(object)};`;
const only = (name) => config({ test: { include: [`${name}.ts`] } });

section("Finding the file");

check(
  "runlet's config comes before Vitest's, that before Vite's, and --config before all",
  async () => {
    const project = createProject({
      "a.ts": file("a"),
      "b.ts": file("b"),
      "c.ts": file("c"),
    });
    const ran = async (...args) => (await project.run(["run", ...args])).ran.join();
    project.write(
      "vite.config.ts",
      `import { defineConfig } from "vite";
     export default defineConfig(async ({ mode }: any) => ({ [mode]: { include: ["a.ts"] } }));`,
    );
    same(await ran(), "a");
    project.write("vitest.config.mjs", only("b"));
    same(await ran(), "b");
    project.write("runlet.config.ts", only("c"));
    same([await ran(), await ran("--config", "vitest.config.mjs")], ["c", "b"]);
  },
);

check(
  "a config that is missing, broken or not an object is an error that names it",
  async () => {
    const project = createProject({
      "a.test.ts": file("a"),
      "throws.ts": `throw new Error("no");`,
      "number.ts": "export default 1;",
    });
    for (const name of ["absent.ts", "throws.ts", "number.ts"]) {
      const run = await project.run(["run", "--config", name]);
      exitsWithFailure(run);
      contains(run.output, name);
    }
  },
);

check("reading a config makes the runtime warn of nothing", async () => {
  succeedsQuietly(
    await runFiles({
      "runlet.config.ts": `import { defineConfig } from "runlet/config"; export default defineConfig({});`,
      "a.test.ts": file("a"),
    }),
  );
});

check("a reporter may be an object, if it has a method of ours", async () => {
  const run = (method) =>
    runFiles({
      "runlet.config.ts": `export default { test: { reporters: [{ ${method}: (run) => console.log("passed:" + run.passed) }] } };`,
      "a.test.ts": file("a"),
    });
  same((await run("onRunEnd")).stdout, "passed:true\n");
  contains((await run("onFinished")).stderr, "onRunEnd");
});

section("What a config imports");

check("mergeConfig merges objects, joins arrays and changes neither argument", () =>
  loads(`
    import { configDefaults, defineConfig, mergeConfig } from "vitest/config";
    const base = defineConfig({ test: { include: ["a"], retry: 1, bail: 1 } });
    expect(mergeConfig(base, { test: { include: ["b"], retry: 2, bail: undefined } }))
      .toEqual({ test: { include: ["a", "b"], retry: 2, bail: 1 } });
    expect(base.test.include).toEqual(["a"]);
    expect(configDefaults.exclude).toContain("**/node_modules/**");`),
);

section("From object to flags");

check("a wrong value is an error that names its key", async () => {
  for (const [test, key] of [
    [{ testTimeout: "long" }, "test.testTimeout"],
    [{ sequence: { seed: true } }, "test.sequence.seed"],
    [{ pool: "swimming" }, "pool"],
  ]) {
    const run = await runFiles({
      "a.test.ts": file("a"),
      "runlet.config.ts": config({ test }),
    });
    exitsWithFailure(run);
    contains(run.output, key);
  }
});

check("unsupported options and plugins are named in a warning", async () => {
  const run = await runFiles({
    "a.test.ts": file("a"),
    "vite.config.ts": config({
      plugins: [{ name: "magic" }],
      test: { tetsTimeout: 1, sequence: { odd: 1 }, silent: "passed-only" },
    }),
  });
  succeeds(run);
  contains(run.stderr, "test.tetsTimeout", "test.sequence.odd", "passed-only", "magic");
});

section("Who wins");

check("a flag overrides the file, and --exclude adds to it", async () => {
  const project = createProject({
    "app/a.test.ts": `${uses("test")} test("t", () => { ran("a"); throw 1; });`,
    "app/b.test.ts": file("b"),
    "app/c.test.ts": file("c"),
    "outside.test.ts": file("outside"),
    "runlet.config.ts": config({
      test: { dir: "app", exclude: ["b.*"], retry: { count: 2 } },
    }),
  });
  same((await project.run(["run"])).ran.sort().join(""), "aaac");
  same(
    (await project.run(["run", "--retry.count=1", "--exclude=c.*"])).ran.join(""),
    "aa",
  );
});

section("A head start");

check("a variable that the config sets reaches the first worker", async () => {
  const run = await runFiles({
    "vitest.config.ts": `process.env.TZ = "Pacific/Marquesas"; export default {};`,
    "a.test.ts": `${uses("test")} test("t", () => ran(new Date(0).getTimezoneOffset()));`,
  });
  same(run.ran, ["570"]);
});

section("Loose ends");

check("a config that exits does not make a pass", async () => {
  exitsWithFailure(await runFiles({ "runlet.config.ts": "process.exit(0);" }));
});

section("Aliases and JSX");

check("aliases, conditions and JSX options reach the loader", () =>
  loads(
    `import one from "@/one"; import two from "two!"; import pack from "@scope/pack";
     expect([one, two, pack]).toEqual(["b", "b", "custom"]);`,
    {
      "src/one.tsx": "const h = (tag) => tag; export default <b />;",
      "node_modules/@scope/pack/package.json": `{ "exports": { "custom": "./custom.js" } }`,
      "node_modules/@scope/pack/custom.js": `export default "custom";`,
      "runlet.config.ts": `export default {
        resolve: { alias: { "@": import.meta.dirname + "/src" }, conditions: ["custom"] },
        oxc: { jsx: { runtime: "classic", pragma: "h" } },
        test: { alias: [{ find: /^two!$/, replacement: "/src/one.tsx" }] },
      };`,
    },
  ),
);

check("another name for vitest leads to the runner too", () =>
  loads(
    `import * as aliased from "kit/test"; import * as mapped from "#test";
     expect([aliased.expect, mapped.expect]).toEqual([expect, expect]);`,
    {
      "package.json": `{ "imports": { "#test": "vitest" } }`,
      "node_modules/vitest/package.json": `{ "exports": "./dist/index.js" }`,
      "node_modules/vitest/dist/index.js": "export const expect = () => {};",
      "runlet.config.ts": `export default { test: { alias: { "kit/test": "vitest" } } };`,
    },
  ),
);
