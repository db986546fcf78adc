import { check, contains, lacks, same, section } from "../support/check.ts";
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

section("Step 1: Find the config");

check(
  "runlet's config comes before Vitest's, that before Vite's, and --config before all",
  async () => {
    const project = createProject({
      "app/a.ts": file("a"),
      "app/b.ts": file("b"),
      "app/c.ts": file("c"),
      "app/other.ts": only("a"),
      "other.ts": only("c"),
      "outside.ts": only("b"),
    });
    const ran = async (...args) =>
      (await project.run(["run", "--root=app", ...args])).ran.join();
    project.write(
      "app/vite.config.ts",
      `import { defineConfig } from "vite";
     export default defineConfig(async ({ mode, command }: any) => ({ [mode]: { include: [command === "serve" ? "a.ts" : "none"] } }));`,
    );
    same(await ran(), "a");
    project.write(
      "app/vitest.config.mjs",
      `export default Promise.resolve({ test: { include: ["b.ts"] } });`,
    );
    same(await ran(), "b");
    project.write("app/runlet.config.ts", only("c"));
    same(await ran(), "c");
    same(await ran("--config=other.ts"), "a");
    same(await ran("--config=outside.ts"), "b");
  },
);

check("a project needs no config", async () => {
  succeeds(await runFiles({ "a.test.ts": file("a") }));
});

check("a config that is missing or not an object is an error that names it", async () => {
  const project = createProject({
    "a.test.ts": file("a"),
    "list.ts": "export default () => [];",
    "null.ts": "export default null;",
  });
  for (const name of ["absent.ts", "list.ts", "null.ts"]) {
    const run = await project.run(["run", "--config", name]);
    exitsWithFailure(run);
    contains(run.output, name);
  }
});

section("Step 2: Judge one value");

check("a value is converted to its kind, and may be false or zero", async () => {
  const run = await runFiles({
    "a.ts": file("a"),
    "ab.ts": file("ab"),
    "runlet.config.ts": config({
      test: { include: "a*.ts", exclude: "ab.ts", bail: 0, isolate: false },
    }),
  });
  succeedsQuietly(run);
  same(run.ran, ["a"]);
});

check(
  "a wrong value is an error that names its key, the kind and the value",
  async () => {
    const run = await runFiles({
      "a.test.ts": file("a"),
      "runlet.config.ts": config({ test: { testTimeout: "long" } }),
    });
    exitsWithFailure(run);
    contains(run.output, "test.testTimeout", "a number", "long");
  },
);

check("what is unsupported is named in a warning, unless it is false", async () => {
  const run = await runFiles({
    "a.test.ts": file("a"),
    "vite.config.ts": config({
      magic: {},
      test: { tetsTimeout: 0, turnedOff: false, pool: "threads", silent: "passed-only" },
    }),
  });
  succeeds(run);
  contains(
    run.stderr,
    "test.tetsTimeout",
    'test.pool: "threads"',
    "passed-only",
    "magic",
  );
  lacks(run.stderr, "turnedOff");
});

section("Step 3: Walk the object");

check(
  "members get dotted names, respelled values count, and undefined does not",
  async () => {
    const run = await runFiles({
      "a.test.ts": `${uses("test")} test("t", () => { ran("a"); throw 1; });`,
      "runlet.config.ts": `export default {
      oxc: { jsx: { runtime: "classic" } },
      test: { retry: { count: 1 }, maxWorkers: 1, name: { label: "api" }, bail: undefined, sequence: { shuffle: { odd: 1 } } },
    };`,
    });
    contains(run.output, /ignored: test\.sequence\.shuffle\.odd\r?\n/, "[api]");
    same(run.ran, ["a", "a"]);
  },
);

check("a name with members is judged whole if its value is no plain object", async () => {
  const run = await runFiles({
    "a.test.ts": file("a"),
    "runlet.config.ts": config({ test: { retry: 1, sequence: ["random"] } }),
  });
  exitsWithFailure(run);
  contains(run.output, "test.sequence must be an object");
});

section("Step 4: Merge two configs");

check("mergeConfig merges plain objects, joins arrays and changes neither argument", () =>
  loads(`
    import { configDefaults, defineConfig, mergeConfig } from "vitest/config";
    const base = defineConfig({ test: { include: ["a"], retry: 1, bail: 1, dir: "d", silent: true } });
    const more = { test: { include: ["b"], retry: 0, bail: undefined, dir: null, silent: false } };
    const copies = structuredClone([base, more]);
    expect(mergeConfig(base, more)).toEqual({ test: { include: ["a", "b"], retry: 0, bail: 1, dir: "d", silent: false } });
    expect([base, more]).toEqual(copies);
    expect(mergeConfig({ a: "x", b: ["x"], c: null, d: /x/ }, { a: ["y"], b: "y", c: ["y"], d: /y/, e: ["y"] }))
      .toEqual({ a: ["x", "y"], b: ["x", "y"], c: ["y"], d: /y/, e: ["y"] });
    expect(configDefaults.exclude).toContain("**/node_modules/**");`),
);

check("later aliases come first, and only objects can be merged", () =>
  loads(`
    import { mergeConfig } from "vitest/config";
    const later = { find: "@", replacement: "new" };
    expect(mergeConfig({ alias: { "@": "old" } }, { alias: [later] }))
      .toEqual({ alias: [later, { find: "@", replacement: "old" }] });
    expect(() => mergeConfig(undefined, {})).toThrow(TypeError);
    expect(() => mergeConfig({}, "text")).toThrow(TypeError);`),
);

section("Step 5: Let the flags win");

check("a flag replaces the file's value, and --exclude adds to it", async () => {
  const project = createProject({
    "app/a.test.ts": `${uses("test")} test("t", () => { ran("a"); throw 1; });`,
    "app/b.test.ts": file("b"),
    "app/c.test.ts": file("c"),
    "app/d.test.ts": file("d"),
    "outside.test.ts": file("outside"),
    "runlet.config.ts": config({
      test: { dir: "app", exclude: ["b.*"], cliExclude: ["d.*"], retry: { count: 2 } },
    }),
  });
  const ran = async (...args) =>
    (await project.run(["run", ...args])).ran.sort().join("");
  same(await ran(), "aaac");
  same(await ran("--retry.count=1", "--exclude=c.*"), "aa");
});

check("objects are merged, lists are not, and --exclude keeps the default", async () => {
  const run = await runFiles(
    {
      "a.tsx": `${uses("test")} const mine = () => "mine"; test("t", () => ran(<b />));`,
      "b.ts": file("b"),
      "node_modules/pack/a.tsx": file("package"),
      "runlet.config.ts": config({
        oxc: { jsx: { runtime: "classic", pragma: "theirs" } },
        test: { include: ["b.ts"] },
      }),
    },
    ["--oxc.jsx.pragma=mine", "--include=**/a.tsx", "--exclude=c.ts"],
  );
  same(run.ran, ["mine"]);
});

section("Also in this stage");

check("a config that cannot be loaded is an error with its line", async () => {
  for (const fault of [
    "export default { test: };",
    "throw new Error('no');",
    "export default () => missing();",
  ]) {
    const run = await runFiles({ "runlet.config.ts": `type A = 1;\n\n${fault}` });
    exitsWithFailure(run);
    contains(run.output, "runlet.config.ts:3:");
  }
});

check("execArgv gives every worker its flags", async () => {
  const text = `${uses("test")} test("t", () => ran(typeof gc));`;
  const run = await runFiles({
    "a.test.ts": text,
    "b.test.ts": text,
    "runlet.config.ts": config({ test: { execArgv: ["--expose-gc"], maxWorkers: 2 } }),
  });
  same(run.ran, ["function", "function"]);
});

check("a value that is not among an option's choices is an error", async () => {
  const run = await runFiles({
    "a.test.ts": file("a"),
    "runlet.config.ts": config({ test: { pool: "swimming" } }),
  });
  exitsWithFailure(run);
  contains(run.output, "pool");
});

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

check("a reporter that only Vitest has gets a stand-in, or is left out", async () => {
  const project = createProject({
    "runlet.config.ts": `export default { test: { reporters: ["tree", "html", ["tap-flat", { outputFile: "out.tap" }]] } };`,
    "a.test.ts": file("a"),
  });
  const run = await project.run(["run"]);
  succeeds(run);
  contains(run.stderr, "the reporter tree (verbose stands in), the reporter html\n");
  contains(run.stdout, "a.test.ts > ");
  contains(project.read("out.tap"), "ok 1");
  const alone = await project.run(["run", "--reporter=hanging-process"]);
  contains(alone.output, "the reporter hanging-process", "1 passed");
});

check("a variable that the config sets reaches the first worker", async () => {
  const run = await runFiles({
    "vitest.config.ts": `process.env.TZ = "Pacific/Marquesas"; export default {};`,
    "a.test.ts": `${uses("test")} test("t", () => ran(new Date(0).getTimezoneOffset()));`,
  });
  same(run.ran, ["570"]);
});

check("a config that exits does not make a pass", async () => {
  exitsWithFailure(await runFiles({ "runlet.config.ts": "process.exit(0);" }));
});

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

check("in a config of Vite's, only the conditions under ssr count on Node", async () => {
  for (const [ssr, wanted] of [
    [{ resolve: { conditions: ["source"] } }, "source"],
    [undefined, "built"],
  ]) {
    await loads(`import which from "#lib"; expect(which).toBe("${wanted}");`, {
      "package.json": `{ "imports": { "#lib": { "web": "./web.js", "source": "./source.js", "default": "./built.js" } } }`,
      "source.js": `export default "source";`,
      "built.js": `export default "built";`,
      "vite.config.ts": config({ resolve: { conditions: ["web"] }, ssr }),
    });
  }
});

check("a package that the config inlines gets the project's rules", async () => {
  const inlining = [
    `test: { server: { deps: { inline: ["kit"] } } }`,
    `test: { server: { deps: { inline: true } } }`,
    `ssr: { noExternal: /k.t/ }`,
  ];
  for (const option of inlining) {
    await loads(
      `import all from "kit"; vi.mock("node:os", () => ({ EOL: "mocked" }));
       expect(all).toEqual(["mocked", "compiled", "test"]);`,
      {
        "runlet.config.ts": `export default { ${option} };`,
        "node_modules/kit/package.json": `{ "type": "module" }`,
        "node_modules/kit/a.css": "",
        "node_modules/kit/part.js": `export { EOL } from "node:os";`,
        "node_modules/kit/old.cjs": `exports.__esModule = true; exports.default = "compiled";`,
        "node_modules/kit/index.js": `import "./a.css"; import { EOL } from "./part"; import old from "./old.cjs";
          export default [EOL, old, import.meta.env.MODE];`,
      },
    );
  }
});

check("a package that only a bundler could load is told to be inlined", async () => {
  for (const specifier of ["./part", "./a.css", "./absent"]) {
    const run = await runFiles({
      "a.test.ts": `import "kit"; ${file("a")}`,
      "node_modules/kit/package.json": `{ "type": "module" }`,
      "node_modules/kit/a.css": "",
      "node_modules/kit/part.js": "",
      "node_modules/kit/index.js": `import "${specifier}";`,
    });
    exitsWithFailure(run);
    (specifier === "./absent" ? lacks : contains)(run.output, "server.deps.inline");
  }
});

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
