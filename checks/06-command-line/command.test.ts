import { existsSync } from "node:fs";
import { join } from "node:path";
import { check, contains, lacks, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  succeedsQuietly,
  uses,
} from "../support/command.ts";
import { folder } from "../support/runner.ts";

const passing = (name) =>
  `${uses("test")}test("passes", () => ran(${JSON.stringify(name)}));`;
const project = (...names) =>
  createProject(Object.fromEntries(names.map((name) => [name, passing(name)])));

/** The fault is in the only bad file, so the exit code is its doing. */
function failsAlone(name, source, cause) {
  check(name, async () => {
    const result = await runFiles({
      "a.test.ts": passing("a"),
      "bad.test.ts": source,
      "c.test.ts": passing("c"),
    });
    exitsWithFailure(result);
    contains(result.output, "bad.test.ts", cause);
    same(result.ran.sort(), ["a", "c"]);
  });
}

const withTest = (body) => `${uses("test")}test("t", () => { ${body} });`;

/** Later stages give each file its own packages, and then cancel its timers. */
const usesBunsCache = !existsSync(join(folder, "src", "loader"));

section("Step 1: Find the test files");

check("test and spec files are found, outside node_modules and .git", async () => {
  const found = [
    ".hidden/a.test.js",
    "b.spec.ts",
    "deep/er/c.test.mjs",
    "d.test.tsx",
    "dist/e.spec.mts",
  ];
  const result = await project(
    ...found,
    "helper.ts",
    "test.ts",
    "node_modules/x/a.test.js",
    ".git/a.test.js",
  ).run(["run"]);
  succeeds(result);
  same(result.ran.sort(), found.sort());
});

check("a filter is a part of a path in any case, or a whole path", async () => {
  const { root, run } = project(
    "Cart.test.ts",
    "lib/a.test.ts",
    "library.test.ts",
    "z.test.ts",
    "other.test.ts",
  );
  const result = await run(["run", "cart", "./lib/", join(root, "z.test.ts")]);
  same(result.ran.sort(), ["Cart.test.ts", "lib/a.test.ts", "z.test.ts"]);
});

check(
  "a filter is matched against the name, not the folders above the root",
  async () => {
    // Every project of these checks is in a folder whose name starts with "my project".
    const { run } = project("a.test.ts", "my project.test.ts");
    same((await run(["run", "my project"])).ran, ["my project.test.ts"]);
  },
);

check("finding no file fails, unless --passWithNoTests is given", async () => {
  const { run } = project("a.test.ts");
  const result = await run(["run", "nothing-like-it"]);
  exitsWithFailure(result);
  contains(result.output, /no test files/i, "nothing-like-it");
  succeeds(await run(["run", "nothing-like-it", "--passWithNoTests"]));
});

section("Step 2: Load a file afresh");

check('"runlet" and "vitest" both mean this runner, whatever is installed', async () => {
  const result = await runFiles({
    "node_modules/vitest/package.json": '{ "name": "vitest", "main": "index.js" }',
    "node_modules/vitest/index.js":
      'throw new Error("the installed package was loaded");',
    "a.test.ts": `${uses("test, expect", "vitest")}import * as runlet from "runlet";
      test("same", () => { expect(runlet.test).toBe(test); ran(process.env.NODE_ENV); });`,
  });
  succeeds(result);
  same(result.ran, ["test"]);
});

check(
  "a shared helper runs again for each file, and hooks stay in their file",
  async () => {
    const result = await runFiles({
      "shared.ts": `${uses("test")}test("shared", () => ran("shared"));`,
      "a.test.ts": `${uses("beforeEach")}import "./shared.ts"; beforeEach(() => ran("hook"));`,
      "b.test.ts": 'import "./shared.ts";',
    });
    succeeds(result);
    same(result.ran.sort(), ["hook", "shared", "shared"]);
  },
);

if (usesBunsCache) {
  check("packages and the runner stay loaded, and nothing else does", async () => {
    const file = `import "./node_modules/part/index.ts"; import "./my_node_modules/helper.ts";
      import { test } from ${JSON.stringify(join(folder, "src", "index.ts"))};
      test("t", () => {});`;
    const result = await runFiles({
      "node_modules/part/index.ts": `${uses("")}ran("package");`,
      "my_node_modules/helper.ts": `${uses("")}ran("helper");`,
      "a.test.ts": file,
      "b.test.ts": file,
    });
    succeeds(result);
    same(result.ran, ["package", "helper", "helper"]);
  });
}

check("a test that is declared after a top-level await is collected", async () => {
  const result = await runFiles({
    "a.test.ts": `await new Promise((resolve) => setTimeout(resolve, 5));\n${passing("a")}`,
  });
  succeeds(result);
  same(result.ran, ["a"]);
});

section("Step 3: Run one file");

check("a failed test is named, with its message and its line", async () => {
  const result = await runFiles({
    "cart.test.ts": `${uses("describe, test, expect")}describe("cart", () => {
      test("adds up", () => {
        expect(1).toBe(2);
      });
    });`,
  });
  exitsWithFailure(result);
  contains(
    result.output,
    "cart > adds up",
    "Expected 2 but received 1",
    "cart.test.ts:4",
  );
});

failsAlone(
  "a file that throws runs none of its tests",
  `${passing("never")} throw new Error("at the top");`,
  "at the top",
);

failsAlone("a file with no tests fails", "export {};", /no test/i);

check("--passWithNoTests lets empty files and suites pass", async () => {
  succeeds(
    await runFiles(
      { "a.test.ts": "", "b.test.ts": `${uses("describe")}describe("d", () => {});` },
      ["--passWithNoTests"],
    ),
  );
});

check("--bail stops after that many failures, and still tears down", async () => {
  const source = `${uses("test, afterAll")}afterAll(() => ran("afterAll"));
    test.each([1, 2, 3])("%i", (n) => { ran(n); throw new Error("no"); });`;
  const result = await runFiles({ "a.test.ts": source }, ["--bail", "2"]);
  exitsWithFailure(result);
  same(result.ran, ["1", "2", "afterAll"]);
});

check("the file's work is watched for stray errors", async () => {
  const result = await runFiles({
    "a.test.ts": withTest('Promise.reject(new Error("nobody listens"));'),
  });
  exitsWithFailure(result);
  contains(result.output, "Unhandled rejection: nobody listens");
});

section("Step 4: Catch what no try block can");

failsAlone(
  "process.exit(0) in a test fails it",
  withTest("process.exit(0);"),
  "process.exit",
);

failsAlone(
  "a stray exception fails its file",
  withTest('setTimeout(() => { throw new Error("stray"); });'),
  "stray",
);

check("an unhandled rejection in the very last test fails the run", async () => {
  const result = await runFiles({
    "last.test.ts": withTest('Promise.reject(new Error("log is full"));'),
  });
  exitsWithFailure(result);
  contains(result.output, "last.test.ts", "Unhandled rejection: log is full");
});

if (usesBunsCache) {
  check("a timer that throws during a later file is blamed on its own", async () => {
    const result = await runFiles({
      "a.test.ts": withTest(`const timer = setInterval(() => {
        if (!globalThis.wake) return;
        clearInterval(timer); setTimeout(globalThis.wake); throw new Error("late");
      }, 1);`),
      "b.test.ts": withTest("return new Promise((wake) => (globalThis.wake = wake));"),
    });
    exitsWithFailure(result);
    contains(result.output, /FAIL.*a\.test\.ts\s+.*late/);
  });

  check("process.exit is still refused after the last file", async () => {
    const onExit =
      'process.on("exit", () => { try { process.exit(0); } catch { ran("refused"); } });';
    same((await runFiles({ "a.test.ts": withTest(onExit) })).ran, ["refused"]);
  });
}

check("a test that listens for a stray exception deals with it", async () => {
  const body = `return new Promise((resolve) => {
    process.on("uncaughtException", resolve);
    setTimeout(() => { throw new Error("expected"); });
  });`;
  succeeds(await runFiles({ "a.test.ts": withTest(body) }));
});

check("a listener that one file leaves behind hides nothing in the next", async () => {
  const result = await runFiles({
    "a.test.ts": withTest('process.on("uncaughtException", () => {});'),
    "b.test.ts": withTest('setTimeout(() => { throw new Error("stray"); });'),
  });
  exitsWithFailure(result);
  contains(result.output, "Uncaught exception: stray");
});

section("Step 5: Notice a file that is stuck");

failsAlone(
  "a file that waits for ever fails",
  "await new Promise(() => {});",
  "bad.test.ts",
);

check("a file that rejects keeps its own error", async () => {
  const result = await runFiles({ "a.test.ts": 'throw new Error("its own");' });
  contains(result.output, "Error: its own");
  lacks(result.output, "Unhandled rejection");
});

check("a file that has ended leaves no beforeExit listener behind", async () => {
  const counts = withTest('ran(process.listenerCount("beforeExit"));');
  const result = await runFiles({ "a.test.ts": counts, "b.test.ts": counts });
  succeeds(result);
  same(result.ran, [result.ran[0], result.ran[0]]);
});

section("Step 6: Decide the exit code");

failsAlone(
  "a file's afterAll can fail it",
  `${uses("test, afterAll")}test("t", () => {}); afterAll(() => { throw new Error("at the end"); });`,
  "at the end",
);

failsAlone(
  "a suite's afterAll fails the file, though every test passed",
  `${uses("describe, test, afterAll")}describe("d", () => {
    test("t", () => {});
    afterAll(() => { throw new Error("in the suite"); });
  });`,
  "in the suite",
);

check("a file of skipped tests counts as skipped, and the run passes", async () => {
  const result = await runFiles({
    "a.test.ts": `${passing("a")} test.skip("waits", () => {});`,
    "b.test.ts": `${uses("test")}test.skip("waits", () => {});`,
  });
  succeeds(result);
  contains(result.stdout, "✓ a.test.ts", "Files: 1 passed, 0 failed, 1 skipped");
});

check("one failed test fails its file, whatever else passed", async () => {
  const result = await runFiles({
    "a.test.ts": `${passing("a")} test("fails", () => { throw new Error("no"); });`,
  });
  exitsWithFailure(result);
  contains(result.stdout, "✗ a.test.ts");
});

check("the host hands --bail on to the file", async () => {
  const source = `${withTest('throw new Error("no");')} test("next", () => ran("next"));`;
  const result = await runFiles({ "a.test.ts": source }, ["--bail", "1"]);
  contains(result.stdout, "1 skipped");
  same(result.ran, []);
});

check("--bail counts failed tests over the whole run, and no failed suite", async () => {
  const source = `${uses("describe, test, afterAll")}describe("d", () => {
    afterAll(() => { throw new Error("in the suite"); });
    test.each([1, 2])("%i", (n) => { ran(n); throw new Error("no"); });
  });`;
  const { run } = createProject({
    "a.test.ts": source,
    "b.test.ts": source,
    "c.test.ts": source,
  });
  // The count is exact only if the files take turns, which a later stage must be told.
  const { stdout: help } = await run(["--help"]);
  const inTurn = help.includes("--maxWorkers") ? ["--maxWorkers=1"] : [];
  same((await run(["run", "--bail", "3", ...inTurn])).ran, ["1", "2", "1"]);
});

section("Reading the arguments");

check("--help and --version answer, and run nothing", async () => {
  const { run } = project("a.test.ts");
  const [help, version] = await Promise.all([run(["--help"]), run(["--version"])]);
  succeeds(help);
  contains(help.stdout, "--root", "--bail", "--passWithNoTests", "--testTimeout");
  succeeds(version);
  contains(version.stdout, /\d+\.\d+\.\d+/);
  same([...help.ran, ...version.ran], []);
});

check("an unknown flag or a bad value is named, and nothing runs", async () => {
  const { run } = project("a.test.ts");
  for (const [args, culprit] of [
    [["--bale"], "--bale"],
    [["--testTimeout=soon"], "soon"],
    [["-t", "("], "("],
    [["--root", "nowhere"], "nowhere"],
  ]) {
    const result = await run(["run", ...args]);
    exitsWithFailure(result);
    contains(result.output, culprit);
    same(result.ran, []);
  }
});

check("--root says where to look", async () => {
  same((await project("a.test.ts", "sub/b.test.ts").run(["run", "--root", "sub"])).ran, [
    "sub/b.test.ts",
  ]);
});

section("Filters, bail and only");

check("-t matches the full name, and hooks of the other suites do not run", async () => {
  const source = `${uses("describe, test, beforeAll")}
    describe("cart", () => { test("adds", () => ran("cart adds")); test("empties", () => ran("never")); });
    describe("till", () => { beforeAll(() => ran("never")); test("adds", () => ran("never")); });`;
  const result = await runFiles({ "a.test.ts": source }, ["-t", "^cart > a.d"]);
  succeeds(result);
  same(result.ran, ["cart adds"]);
});

check("only is refused in CI, unless --allowOnly is given", async () => {
  const { run } = createProject({
    "a.test.ts": `${uses("describe, test")}describe.only("d", () => test("t", () => {}));`,
  });
  const env = { CI: "true" };
  const [local, ci, allowed, refused] = await Promise.all([
    run(["run"]),
    run(["run"], { env }),
    run(["run", "--allowOnly"], { env }),
    run(["run", "--no-allowOnly"]),
  ]);
  succeeds(local);
  exitsWithFailure(ci);
  contains(ci.output, "only");
  succeeds(allowed);
  exitsWithFailure(refused);
});

check("--testTimeout sets the limit of tests that name none", async () => {
  const source = `${uses("test")}const wait = () => new Promise((resolve) => setTimeout(resolve, 60));
    test("hasty", wait); test("patient", () => wait().then(() => ran("patient")), 10000);`;
  const result = await runFiles({ "a.test.ts": source }, ["--testTimeout=10"]);
  exitsWithFailure(result);
  contains(result.output, "hasty", /timed out/i);
  same(result.ran, ["patient"]);
});

section("From an error to data");

check("a frame on a network share of Windows is kept", async () => {
  const frame = "\n    at load (\\\\files.invalid\\share\\lib.ts:7:3)";
  const result = await runFiles({
    "a.test.ts": `${uses("test")}const error = new Error("far away");
      error.stack += ${JSON.stringify(frame)};
      test("t", () => { throw error; });`,
  });
  contains(result.output, "lib.ts:7:3");
});

failsAlone("a syntax error fails its file", "\nconst = 1;", "bad.test.ts:2");

failsAlone("a missing import fails its file", 'import "./gone.ts";', "gone.ts");

section("The way out");

check(
  "what a test leaves behind neither holds up the run nor decides its exit code",
  async () => {
    succeeds(
      await runFiles({
        "a.test.ts": withTest("setInterval(() => {}, 1000); process.exitCode = 3;"),
      }),
    );
  },
);

check("a test's exit listener cannot turn a failure into exit code 0", async () => {
  const body =
    'process.on("exit", () => { process.exitCode = 0; }); throw new Error("no");';
  exitsWithFailure(await runFiles({ "a.test.ts": withTest(body) }));
});

check("a run warns of nothing by itself, but a test's warning is shown", async () => {
  succeedsQuietly(await runFiles({ "a.test.ts": passing("a") }));
  const body = 'process.emitWarning("mind the gap", "ExperimentalWarning");';
  contains((await runFiles({ "a.test.ts": withTest(body) })).output, "mind the gap");
});
