import { chmodSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { check, checkWith, contains, lacks, same, section } from "../support/check.ts";
import { exitsWithFailure, succeeds, succeedsQuietly, uses } from "../support/command.ts";
import { IS_WINDOWS, isGone, signals } from "../support/machine.ts";
import {
  compiler,
  GLOBALS,
  printing,
  tsconfig,
  typecheck,
  typedProject,
  WRONG,
} from "./project.ts";

const GOOD = 'test("good", () => {});';
const BAD = `test("bad", () => ${WRONG});`;
const RUNS = `${uses("test")} test("runs", () => ran("runs"));`;
const CLEAN = printing(["a.test-d.ts"]);
const config = (test) => ({
  "vitest.config.js": `export default ${JSON.stringify({ test })};`,
});

section("Run it");

check("a type test is judged by the compiler, and never run", async () => {
  const run = await typecheck({
    "a.test.js": RUNS,
    "b.spec-d.ts": `\uFEFF/* 😀\u2028 */ test("first", () => {});${BAD}\r
      test("expected", () => {\n// @ts-expect-error\n${WRONG} });
      test("unused", () => {\n// @ts-expect-error\n1; });
      throw 1;`,
  });
  exitsWithFailure(run);
  same(run.tests, [
    "passed runs",
    "passed first",
    "failed bad",
    "passed expected",
    "failed unused",
  ]);
  same(
    [run.report.numTotalTests, run.report.numFailedTests, run.report.success],
    [5, 2, false],
  );
  contains(run.output, "not assignable to type 'string'", "Unused '@ts-expect-error'");
});

check("the config, --typecheck and --typecheck.only choose what is done", async () => {
  const files = { "a.test.js": RUNS, "a.test-d.ts": GOOD, ...CLEAN };
  for (const [options, args, expected] of [
    [{ only: true }, [], ["a.test.js"]],
    [{ enabled: true, spawnTimeout: 5 }, [], ["a.test.js", "a.test-d.ts"]],
    [{ enabled: true }, ["--no-typecheck"], ["a.test.js"]],
    [{}, ["--typecheck.only"], ["a.test-d.ts"]],
    [{ enabled: true, exclude: ["a.*"] }, [], ["a.test.js"]],
    [{ enabled: true, include: ["*.test.js"] }, [], ["a.test.js", "a.test.js"]],
  ]) {
    const project = typedProject({ ...files, ...config({ typecheck: options }) });
    const run = await project.run(["list", "--filesOnly", ...args]);
    succeedsQuietly(run);
    same(run.stdout.trim().split("\n"), expected);
  }
});

check("an error in a source file fails the run, unless it is ignored", async () => {
  const files = { "a.test-d.ts": GOOD, "lib.ts": WRONG };
  const run = await typecheck(files, ["--reporter=junit", "--outputFile.junit=out.xml"]);
  exitsWithFailure(run);
  same(run.tests, ["passed good"]);
  contains(run.output, "FAIL lib.ts", "at lib.ts:1:9");
  contains(run.project.read("out.xml"), 'failures="1"', "TypeCheckError");
  succeeds(await typecheck(files, ["--typecheck.ignoreSourceErrors"]));
});

section("Also in this stage");

check("names and modifiers are read from the code", async () => {
  const run = await typecheck({
    "a.test-d.ts": `import { test as check } from "runlet"; import * as all from "vitest";
      check("alias", () => {}); all.it("namespace", () => {});
      const dbTest = test.extend("db", () => 1); dbTest("extended", () => {}); testHelper("no");
      test.beforeEach(() => {}); const each = test.each(["no"]);
      test.describe(Cart.name, () => { test(\`of \${n}\`, () => {}); test.each([1, 2])("row %s", () => {}); });
      test("option", { skip: true }, () => {}); test("no function"); test.skipIf(isSlow)("unknown", () => {});`,
    ...CLEAN,
  });
  same(run.tests, [
    "passed alias",
    "passed namespace",
    "passed extended",
    "passed Cart > of ${n}",
    "passed Cart > row %s",
    "skipped option",
    "todo no function",
    "passed unknown",
  ]);
});

check("a file with no code fails, as does .only where it is not allowed", async () => {
  const run = await typecheck(
    {
      "a.test-d.ts": 'import "runlet"; export {};',
      "top.test-d.ts": "export const one: number = 1;",
      "b.test-d.ts": `test.only("only", () => {}); ${GOOD}`,
      "c.test-d.ts": `// @ts-nocheck\n${BAD}`,
    },
    ["--no-allowOnly"],
  );
  same(run.tests, ["passed only", "skipped good", "skipped bad"]);
  contains(
    run.output,
    "✓ top.test-d.ts",
    /a.test-d.ts\nError: No test found/,
    /b.test-d.ts\nError: Unexpected .only/,
  );
});

check("a file that is both run and checked is reported twice", async () => {
  const run = await typecheck({ "a.test.ts": `import { test } from "runlet"; ${BAD}` }, [
    "--typecheck.include=*.test.ts",
  ]);
  same(run.tests, ["passed bad", "failed bad"]);
});

check(
  "a reporter of Vitest's can tell the two apart, and gets source errors as unhandled",
  async () => {
    const project = typedProject({
      "a.test.ts": `import { test } from "runlet"; ${GOOD}`,
      "lib.ts": WRONG,
      "reporter.js": `export default class { onTestRunEnd([run, checked], errors) {
      console.log(JSON.stringify([run.id === checked.id, run.meta(), checked.meta(), errors.map(({ name }) => name)]));
    } }`,
    });
    const flags = [
      "--typecheck",
      "--typecheck.include=*.test.ts",
      "--reporter=./reporter.js",
    ];
    const { stdout } = await project.run(["run", ...flags]);
    same(JSON.parse(stdout), [false, {}, { typecheck: true }, ["TypeCheckError"]]);
  },
);

check(
  "a filter leaves out the errors of other type tests, and list needs no compiler",
  async () => {
    const files = { "a.test-d.ts": GOOD, "b.test-d.ts": BAD };
    succeeds(await typecheck(files, ["a.test"]));
    const project = typedProject({ ...files, ...compiler("process.exit(9)") });
    const run = await project.run(["list", "--typecheck"]);
    succeeds(run);
    same(run.stdout, "a.test-d.ts > good\nb.test-d.ts > bad\n");
  },
);

check(
  "a type test that the tsconfig leaves out is checked with its options",
  async () => {
    const run = await typecheck({
      "tsconfig.json": tsconfig(
        { composite: true, rootDir: "src", allowJs: true },
        { files: ["src/env.d.ts", "src/c.test-d.js"] },
      ),
      "src/env.d.ts": GLOBALS,
      "src/c.test-d.js":
        'test("script", () => {\n/** @type {string} */ const text = 1; });',
      "test/helper.ts": "export const one = 1;",
      "test/a.test-d.ts": `import { one } from "./helper"; ${GOOD} test("strict", () => { const n: number = [one].pop(); });`,
    });
    same(run.tests, ["failed script", "passed good", "failed strict"]);
    same(
      readdirSync(run.project.root).filter((name) => name.startsWith("tsconfig")),
      ["tsconfig.json"],
    );
  },
);

check(
  "typecheck.tsconfig and typecheck.allowJs reach the compiler, and noCheck does not",
  async () => {
    const run = await typecheck(
      {
        "tsconfig.json": "broken",
        "other.json": tsconfig({ noCheck: true }),
        "a.test-d.ts": BAD,
        "lib.js": "/** @type {string} */ export const text = 1;",
      },
      ["--typecheck.tsconfig=other.json", "--typecheck.allowJs"],
    );
    same(run.tests, ["failed bad"]);
    contains(run.output, "FAIL lib.js");
  },
);

check(
  "a tsconfig of references needs typecheck.build, which checks only what they include",
  async () => {
    const { project, ...run } = await typecheck({
      "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "app.json" }] }),
      "app.json": tsconfig(
        { composite: true, outDir: "out" },
        { files: ["env.d.ts", "a.test-d.ts"] },
      ),
      "a.test-d.ts": GOOD,
      "b.test-d.ts": GOOD,
    });
    exitsWithFailure(run);
    contains(run.output, "typecheck.build");
    for (const _ of ["out of date", "up to date"]) {
      const built = await project.run(["run", "--typecheck", "--typecheck.build"]);
      contains(built.output, "✓ a.test-d.ts", /FAIL b.test-d.ts\n.*no tsconfig includes/);
    }
  },
);

check(
  "in a build, one project may stop early while another gets to the end",
  async () => {
    const lines = [
      "one.ts(1,1): error TS2304: Late.",
      "two.ts(1,1): error TS1005: Early.",
    ];
    const files = { "a.test-d.ts": GOOD, ...printing([...lines, "a.test-d.ts"], 2) };
    const run = await typecheck(files, [
      "--typecheck.build",
      "--typecheck.ignoreSourceErrors",
    ]);
    same(run.tests, ["skipped good"]);
    contains(run.output, "Early.");
  },
);

check("a syntax error anywhere keeps the real compiler from passing a test", async () => {
  const files = { "a.test-d.ts": BAD, "lib.ts": "const = ;" };
  const run = await typecheck(files, ["--typecheck.ignoreSourceErrors"]);
  exitsWithFailure(run);
  contains(run.output, "at lib.ts:1:7");
});

check(
  "a missing compiler or tsconfig fails the type tests, and the others still run",
  async () => {
    const files = { "a.test-d.ts": GOOD, "a.test.js": RUNS };
    for (const [flag, words] of [
      ["--typecheck.checker=vue-tsc", "vue-tsc is not installed"],
      ["--typecheck.checker=no-such-compiler", "no-such-compiler"],
      ["--typecheck.tsconfig=gone.json", "there is no gone.json"],
    ]) {
      const run = await typecheck(files, [flag]);
      exitsWithFailure(run);
      same(run.tests, ["passed runs", "skipped good"]);
      contains(run.output, words);
    }
  },
);

check(
  "another checker is a command of the project, and an old one is not given --noCheck",
  async () => {
    const old = `console.log(process.argv.includes("--noCheck") ? "error TS5023: Unknown compiler option '--noCheck'." : "a.test-d.ts");`;
    const project = typedProject({
      "a.test-d.ts": GOOD,
      ...compiler("process.exit(9)"),
      ...compiler(old, "vue-tsc", "vue-tsc"),
      "node_modules/.bin/mine": "#!/bin/sh\necho a.test-d.ts",
      "node_modules/.bin/mine.cmd": "@echo a.test-d.ts",
    });
    if (!IS_WINDOWS) chmodSync(join(project.root, "node_modules/.bin/mine"), 0o755);
    for (const checker of ["vue-tsc", "mine"])
      succeeds(
        await project.run(["run", "--typecheck", `--typecheck.checker=${checker}`]),
      );
  },
);

check("the compiler's work is kept, until the runner is installed afresh", async () => {
  const project = typedProject({ "a.test-d.ts": GOOD });
  async function countKept() {
    succeeds(await project.run(["run", "--typecheck"]));
    const names = readdirSync(join(project.root, "node_modules/.cache/runlet"));
    return names.filter((name) => name.endsWith(".tsbuildinfo")).length;
  }
  same([await countKept(), await countKept()], [1, 1]);
  project.write("node_modules/vitest/package.json", "{}");
  same(await countKept(), 2);
});

/** It notes its process, and then waits until the file `go` exists. */
const WAITING = compiler(`import fs from "node:fs";
  fs.writeFileSync("pid.tmp", String(process.pid)); fs.renameSync("pid.tmp", "pid");
  setInterval(() => { if (fs.existsSync("go")) { fs.writeSync(1, "a.test-d.ts\\n"); process.exit(); } }, 10);`);
const afterCompilerStarts = (code) => `${uses("test, vi")} import fs from "node:fs";
  test("t", async () => { await vi.waitUntil(() => fs.existsSync("pid"), 15000); ${code} }, 20000);`;

check("the compiler runs beside the other tests, and --bail stops it", async () => {
  const files = { "a.test-d.ts": GOOD, ...WAITING };
  const go = afterCompilerStarts('fs.writeFileSync("go", "");');
  succeeds(await typecheck({ ...files, "a.test.js": go }, ["--maxWorkers=1"]));
  const run = await typecheck(
    { ...files, "a.test.js": afterCompilerStarts("throw 1;") },
    ["--bail=1"],
  );
  same(run.tests, ["failed t"]);
  same(await isGone(Number(run.project.read("pid"))), true);
});

checkWith(signals(), "a signal to the runner ends the compiler", async () => {
  const test = afterCompilerStarts('ran("it"); await new Promise(() => {});');
  const project = typedProject({ "a.test-d.ts": GOOD, "a.test.js": test, ...WAITING });
  await project.run(["run", "--typecheck"], { signal: "SIGTERM" });
  same(await isGone(Number(project.read("pid"))), true);
});

check(
  "each project has its own tsconfig, and may be a folder of type tests alone",
  async () => {
    const test = 'test("null", () => { const text: string = null; });';
    const run = await typecheck({
      ...config({ projects: ["packages/*"] }),
      "packages/loose/tsconfig.json": tsconfig({ strict: false }),
      "packages/loose/a.test-d.ts": `declare const test: any; ${test}`,
      "packages/strict/tsconfig.json": tsconfig(),
      "packages/strict/a.test-d.ts": `declare const test: any; ${test}`,
    });
    same(run.tests, ["passed null", "failed null"]);
    contains(run.output, "FAIL [strict] packages/strict/a.test-d.ts > null");
  },
);

check("one shard has all the type tests, so a merge shows each error once", async () => {
  const project = typedProject({
    "a.test-d.ts": GOOD,
    "b.test-d.ts": BAD,
    "lib.ts": WRONG,
    "a.test.js": RUNS,
  });
  const codes = [];
  for (const shard of ["1/2", "2/2"])
    codes.push(
      (await project.run(["run", "--typecheck", `--shard=${shard}`, "--reporter=blob"]))
        .code,
    );
  same(codes.sort(), [0, 1]);
  const run = await project.run(["run", "--merge-reports"]);
  exitsWithFailure(run);
  same(run.output.match(/^FAIL.*/gm), ["FAIL b.test-d.ts > bad", "FAIL lib.ts"]);
  contains(run.output, "Tests: 2 passed, 1 failed");
});

check("type tests are related to any code, and are not in the coverage", async () => {
  const project = typedProject({
    "a.test-d.ts": GOOD,
    "a.test.js": RUNS,
    "lib.ts": "1;",
    "notes.md": "",
    ...CLEAN,
  });
  const related = await project.run(["related", "env.d.ts", "--run", "--typecheck"]);
  contains(related.output, "✓ a.test-d.ts");
  same(related.ran, []);
  lacks(
    (await project.run(["related", "notes.md", "--run", "--typecheck"])).output,
    "a.test-d.ts",
  );
  const flags = ["--coverage", "--coverage.include=*.ts", "--coverage.reporter=text"];
  const { output } = await project.run(["run", "--typecheck", ...flags]);
  contains(output, /lib.ts +\|/);
  lacks(output, /d.ts +\|/);
});

check(
  "watch mode checks again when a type changes, and remembers errors in sources",
  async () => {
    const project = typedProject({
      "a.test-d.ts":
        'import type { Id } from "./id"; test("id", () => { const id: Id = 1; });',
      "id.ts": "export type Id = number;",
      "a.test.js": RUNS,
    });
    const run = await project.run(["--watch", "--typecheck"], {
      async drive(user) {
        async function after(act) {
          act();
          const { ran, screen } = await user.settle();
          same(ran, []);
          return screen;
        }
        contains((await user.settle()).screen, "✓ a.test-d.ts");
        const save = (name, text) => after(() => project.write(name, text));
        contains(
          await save("id.ts", "export type Id = string;"),
          "FAIL a.test-d.ts > id",
        );
        contains(
          await save("id.ts", `export type Id = 1; ${WRONG}`),
          "FAIL id.ts",
          "1 file(s) failing",
        );
        contains(await after(() => user.type("f")), "FAIL id.ts");
        lacks(await save("id.ts", "export type Id = 1;"), "failing");
        user.type("q");
      },
    });
    succeeds(run);
  },
);
