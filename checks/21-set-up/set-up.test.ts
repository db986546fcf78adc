import { check, contains, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  loads,
  runFiles,
  succeeds,
  uses,
} from "../support/command.ts";

const config = (test, rest) => ({
  "runlet.config.ts": `export default ${JSON.stringify({ test, ...rest })};`,
});

const NOTE = `import { appendFileSync } from "node:fs"; const ran = (text) => appendFileSync(process.env.RAN_LOG, text + "\\n");
const later = (text) => new Promise((done) => setTimeout(done, 20)).then(() => ran(text));\n`;
const FIRST = `${NOTE} export default () => { ran("up"); return () => later("down"); };`;
const TEST = { "a.test.ts": `${uses("test")} test("t", () => ran("test"));` };

/** A project whose global set-ups are these, as 1.ts, 2.ts and so on. */
const scripts = (...texts) => ({
  ...config({ globalSetup: texts.map((_, at) => `./${at + 1}.ts`) }),
  ...Object.fromEntries(texts.map((text, at) => [`${at + 1}.ts`, text])),
});

section("Step 1: Prepare each file");

check(
  "set-up files run for each file, in order, and their hooks and mocks count",
  async () => {
    const file = `import value from "./value.ts"; test("t", () => expect(value).toBe("mock"));`;
    const project = createProject({
      ...config({ globals: true, setupFiles: ["./one.ts", "two.ts"] }),
      "one.ts": `${uses("vi")} ran("one"); vi.mock("./value.ts", () => ({ default: "mock" }));`,
      "two.ts": `${uses("vi")} ran("two"); afterEach(() => ran("after"));`,
      "value.ts": "export default 0;",
      "a.test.ts": file,
      "b.test.ts": file,
    });
    for (const flag of ["--isolate", "--no-isolate"]) {
      const run = await project.run(["run", "--maxWorkers=1", flag]);
      succeeds(run);
      same(run.ran.join(" "), "one two after one two after");
    }
  },
);

check("a set-up file runs again where the modules are shared", async () => {
  const files = {
    ...config({ setupFiles: "./one.ts", isolate: false, maxWorkers: 1 }),
    "one.ts": `${uses("vi")} ran("one");`,
    ...TEST,
    "b.test.ts": TEST["a.test.ts"],
  };
  same((await runFiles(files)).ran.join(" "), "one test one test");
});

check("settings, env, define and serializers are there before a set-up file", () =>
  loads(
    `expect(globalThis.seen).toEqual(["a", "1.0", "define", "flag", "undefined"]);
     expect(process.env.SAID).toBe("1.0");`,
    {
      ...config(
        {
          env: { A: "a", C: "env", D: "file" },
          fakeTimers: { now: 5 },
          snapshotSerializers: ["./money.ts"],
          setupFiles: ["./look.ts"],
        },
        { define: { __V__: '"1.0"', "process.env.C": '"define"' } },
      ),
      "money.ts": `process.env.SAID = __V__;
        export default { test: (value) => value === 7, serialize: () => (globalThis.printed = "£7") };`,
      "look.ts": `${uses("expect, test, vi")} const { A, C, D } = process.env;
        globalThis.seen = [A, __V__, C, D, typeof describe];
        vi.useFakeTimers(); expect(Date.now()).toBe(5); vi.useRealTimers();
        expect(process.env.SAID).toBe("1.0");
        test("money", () => expect(7).toMatchInlineSnapshot("£7"));`,
    },
    ["--env.D=flag"],
  ),
);

section("Step 2: Start one script");

check("a script may export a default, a setup, a teardown or several", async () => {
  const run = await runFiles({
    ...scripts(
      `${NOTE} export default async (project) => { await later(typeof project.provide); return "no function"; };`,
      `${NOTE} export const setup = async () => () => ran("returned"), teardown = () => ran("exported");
       export default () => ran("default");`,
      `${NOTE} export const teardown = () => ran("alone");`,
    ),
    ...TEST,
  });
  succeeds(run);
  same(run.ran.join(" "), "function test alone returned exported");
});

check(
  "a script with none of them is an error, and one that fails is not torn down",
  async () => {
    for (const [text, cause] of [
      ["export const setUp = () => {};", "exports no"],
      [
        `${NOTE} export const setup = () => { throw "full"; }, teardown = () => ran("down");`,
        "full",
      ],
    ]) {
      const run = await runFiles({ ...scripts(text), ...TEST });
      exitsWithFailure(run);
      contains(run.output, cause);
      same(run.ran, []);
    }
  },
);

section("Step 3: Tear down in reverse");

check("each teardown is waited for, and one that fails stops no other", async () => {
  const run = await runFiles({
    ...scripts(
      `${NOTE} export const teardown = (project) => ran(typeof project.provide);`,
      `export const teardown = () => { throw new Error("no database"); };`,
      `${NOTE} export const teardown = async () => { await later("three"); throw new Error("no server"); };`,
    ),
    ...TEST,
  });
  exitsWithFailure(run);
  same(run.ran.join(" "), "test three function");
  contains(
    run.output,
    /FAIL 2\.ts\s+Error: no database/,
    /FAIL 3\.ts\s+Error: no server/,
  );
});

section("Step 4: All or nothing");

check("the scripts run once and in turn, around tests that fail", async () => {
  const file = `${uses("test")} test("t", () => { ran("test"); throw 1; });`;
  const { ran } = await runFiles({
    ...scripts(`${NOTE} export default () => later("slow");`, FIRST),
    "a.test.ts": file,
    "b.test.ts": file,
  });
  same(ran.join(" "), "slow up test test down");
});

check(
  "if a set-up fails, those before it are torn down and nothing else runs",
  async () => {
    const run = await runFiles({
      ...scripts(
        FIRST,
        `export const teardown = () => { throw new Error("stuck"); };`,
        `export default () => { throw new Error("no database"); };`,
        FIRST,
      ),
      ...TEST,
    });
    exitsWithFailure(run);
    contains(run.output, /3\.ts failed: no database[^]*2\.ts failed: stuck/);
    same(run.ran.join(" "), "up down");
  },
);

check("the scripts are supervised", async () => {
  const run = await runFiles({ ...scripts(FIRST, "process.exit(0);"), ...TEST });
  same(run.ran, ["up", "down"]);
});

section("Step 5: Pass values to the tests");

check("a test gets a copy of the value, as it was when it was provided", async () => {
  const { ran } = await runFiles({
    ...scripts(`export default ({ provide }) => {
      const map = new Map([[1, "then"]]); provide("map", map); map.set(1, "later"); provide("port", 80);
    };`),
    "a.test.ts": `${uses("test, inject")} test("t", () => ran([inject("map").get(1), inject("port")]));`,
  });
  same(ran, ["then,80"]);
});

check("a value that cannot be sent fails the set-up that provides it", async () => {
  const run = await runFiles({
    ...scripts(`export default ({ provide }) => provide("close", () => {});`),
    ...TEST,
  });
  exitsWithFailure(run);
  contains(run.output, "1.ts failed");
});

section("Step 6: Keep the host alive");

check("a script that exits, or leaves an error unhandled, fails the run", async () => {
  for (const [body, cause] of [
    ["{ process.exit(0); ran('after'); }", "process.exit"],
    ["{ try { process.exit(0); } catch {} }", "process.exit"],
    ["void Promise.reject(new Error('late'))", "late"],
    ["new Promise(() => setTimeout(() => { throw new Error('port'); }))", "port"],
  ]) {
    const run = await runFiles(scripts(FIRST, `${NOTE} export default () => ${body};`), [
      "--passWithNoTests",
    ]);
    exitsWithFailure(run);
    contains(run.output, cause);
    same(run.ran, ["up", "down"]);
  }
});

check("other code can still exit, and the process is put back afterwards", async () => {
  const run = (reporter) =>
    runFiles({
      ...scripts(FIRST),
      ...TEST,
      "runlet.config.ts": `${NOTE} const { exit } = process;
        const count = () => process.listenerCount("uncaughtException") + process.listenerCount("unhandledRejection");
        const before = count();
        export default { test: { globalSetup: "./1.ts", reporters: [${reporter}] } };`,
    });
  same((await run("{ onRunStart: () => process.exit(7) }")).code, 7);
  const { ran } = await run(
    "{ onRunEnd: () => ran([process.exit === exit, count() - before]) }",
  );
  same(ran.at(-1), "true,0");
});

section("Also in this stage");

check("no report claims a success when a teardown fails", async () => {
  const project = createProject({
    ...scripts(`import { readFileSync } from "node:fs"; export const teardown = () => {
      throw new Error("leak after " + JSON.parse(readFileSync("json.txt", "utf8")).numPassedTests); };`),
    ...TEST,
  });
  const flags = ["json", "junit", "tap"].flatMap((name) => [
    `--reporter=${name}`,
    `--outputFile.${name}=${name}.txt`,
  ]);
  exitsWithFailure(await project.run(["run", ...flags]));
  same(JSON.parse(project.read("json.txt")).success, false);
  contains(project.read("json.txt"), "leak after 1");
  contains(project.read("junit.txt"), 'failures="1"', "leak");
  contains(project.read("tap.txt"), "not ok", "leak");
});

check(
  "a signal stops the tests and tears down, and a second one leaves at once",
  async () => {
    // Windows cannot send a signal that can be caught, so the reporter plays that part.
    const run = (second) =>
      runFiles(
        {
          ...scripts(FIRST, `${NOTE} export const teardown = () => ${second};`),
          "signal.ts": `export default { onTestEnd: () => void process.emit("SIGTERM") };`,
          "a.test.ts": `${uses("test")} test("t", () => {}); test("stuck", () => new Promise(() => {}), 0);`,
          "b.test.ts": `${uses("test")} test("t", () => {}); test("stuck", () => new Promise(() => {}), 0);`,
        },
        ["--reporter=./signal.ts", "--maxWorkers=1"],
      );
    const once = await run(`later("out")`);
    same([once.code, once.ran], [143, ["up", "out", "down"]]);
    const twice = await run(
      `new Promise(() => setInterval(() => process.emit("SIGINT"), 50))`,
    );
    same([twice.code, twice.ran], [130, ["up"]]);
  },
);

check(".env files supply variables, and define leaves Node's own names alone", () =>
  loads(
    `expect([import.meta.env.VITE_B, process.env.PE, typeof process.cwd, global]).toEqual(["test", undefined, "function", globalThis]);`,
    {
      ...config(
        {},
        {
          define: { process: { env: {} }, "process.env": { PE: "1" }, global: "window" },
        },
      ),
      ".env": "VITE_B=base",
      ".env.test": "\uFEFFWORD=test\r\n  \r\nVITE_B=${WORD}",
    },
  ),
);

check("a define that cannot be evaluated is named", async () => {
  for (const code of ["1.2.3", "staging"]) {
    const run = await runFiles({ ...config({}, { define: { __V__: code } }), ...TEST });
    exitsWithFailure(run);
    contains(run.output, `Cannot define __V__ as ${code}`, "JSON.stringify");
  }
});

check("values in .env files are expanded, and a global set-up sees them", async () => {
  // In a folder, where Bun does not load the files by itself.
  const run = await runFiles(
    {
      "app/runlet.config.ts": `export default { define: { "process.env.D": '"d"' }, test: { globalSetup: "./1.ts", env: { T: "t" } } };`,
      "app/.env/pyvenv.cfg": "",
      "app/.env.test": [
        "VITE_A=$MY_HOST:${MY_PORT:-80}/\\$5/$REAL",
        "MY_HOST=${MY_NAME}.test",
        "MY_NAME=shop",
        "REAL=file",
        "VITE_LOOP=a$BACK",
        "BACK=b$VITE_LOOP",
      ].join("\n"),
      "app/1.ts": `${NOTE} export default ({ config }) => { const { env } = import.meta;
        ran([env.VITE_LOOP, env.MODE, env.DEV, env.T, process.env.VITE_LOOP, process.env.D, config.env.T]); };`,
      "app/a.test.ts": `${uses("test")} test("t", () => ran([process.env.VITE_A, process.env.MY_HOST]));`,
    },
    ["--root=app"],
    { env: { REAL: "real" } },
  );
  same(run.ran, ["ab,test,true,,,d,t", "shop.test:80/$5/real,"]);
});

check("options tidy up before each test, and set defaults", async () => {
  const run = await runFiles({
    ...config({
      restoreMocks: true,
      unstubEnvs: true,
      unstubGlobals: true,
      clearMocks: false,
      fakeTimers: { now: 5, fakeNodeBuiltins: true },
      snapshotFormat: { printBasicPrototype: true },
    }),
    "a.test.ts": `${uses("test, expect, vi")} const kept = vi.fn();
      test("a", () => { kept(); vi.spyOn(Math, "abs"); vi.stubEnv("X", "1"); vi.stubGlobal("x", 1); });
      test("b", async () => {
        expect({}).toMatchInlineSnapshot("Object {}");
        expect(expect.objectContaining({})).toMatchInlineSnapshot("ObjectContaining {}");
        ran([kept.mock.calls.length, vi.isMockFunction(Math.abs), "X" in process.env, "x" in globalThis]);
        const timers = await import("node:timers");
        vi.useFakeTimers(); ran([Date.now(), timers.setTimeout === setTimeout]);
      });`,
  });
  same(run.ran, ["1,false,false,false", "5,true"]);
});

check("hooks can run as listed, and assertions can be required", async () => {
  const run = await runFiles({
    ...config({ sequence: { hooks: "list" }, expect: { requireAssertions: true } }),
    "a.test.ts": `${uses("test, afterEach")} afterEach(() => ran(1)); afterEach(() => ran(2)); test("t", () => {});`,
  });
  exitsWithFailure(run);
  same(run.ran, ["1", "2"]);
});

check(
  "vi.setConfig applies to what is declared after it, until it is reset",
  async () => {
    const run = await runFiles({
      "a.test.ts": `${uses("test, expect, vi")} const wait = () => new Promise((done) => setTimeout(done, 40));
      expect(() => vi.setConfig({ colour: 1 })).toThrow("colour");
      test("a", wait); vi.setConfig({ testTimeout: 5 }); test("b", wait); vi.resetConfig(); test("c", wait);`,
    });
    contains(run.output, "2 passed, 1 failed");
  },
);

check(
  "vi.setConfig takes the order of hooks, expect, allowOnly and a limit",
  async () => {
    const file = `${uses("test, describe, afterEach, expect, vi")}
    vi.setConfig({ sequence: { hooks: "list" }, allowOnly: true, maxConcurrency: 1 });
    vi.setConfig({ expect: { requireAssertions: true } });
    expect(() => vi.setConfig({ sequence: { seed: 1 } })).toThrow("seed");
    expect(() => vi.setConfig({ maxConcurrency: 0 })).toThrow("1 or more");
    describe.only.concurrent("s", () => {
      afterEach(() => ran(1)); afterEach(() => ran(2));
      test("asserts", () => { ran("a"); expect(1).toBe(1); });
      test("does not", () => ran("b"));
    });`;
    const run = await runFiles({ "a.test.ts": file }, ["--no-allowOnly"]);
    same(run.ran.join(""), "a12b12");
    contains(run.output, "1 passed, 1 failed");
  },
);

check("a time zone in env holds for every file", async () => {
  const file = `${uses("test")} test("t", () => ran(new Date(0).getTimezoneOffset()));`;
  const files = {
    ...config({ env: { TZ: "Pacific/Marquesas" } }),
    "a.test.ts": file,
    "b.test.ts": file,
  };
  same((await runFiles(files, ["--maxWorkers=1"])).ran, ["570", "570"]);
});

check(
  "includeSource runs the tests in a module, but not when it is imported",
  async () => {
    const { ran } = await runFiles({
      ...config({ includeSource: ["src/*.ts"] }),
      "src/sum.ts": `${uses("vi")} if (import.meta.vitest) import.meta.vitest.test("t", () => ran("inside"));`,
      "src/plain.ts": "throw 1;",
      "a.test.ts": `${uses("test")} import "./src/sum.ts"; test("t", () => ran("outside"));`,
    });
    same(ran.sort(), ["inside", "outside"]);
  },
);
