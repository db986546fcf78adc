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

section("Settings");

check("options tidy up before each test, and set defaults", async () => {
  const run = await runFiles({
    ...config({
      restoreMocks: true,
      unstubEnvs: true,
      unstubGlobals: true,
      clearMocks: false,
      fakeTimers: { now: 5 },
      snapshotFormat: { printBasicPrototype: true },
    }),
    "a.test.ts": `${uses("test, expect, vi")} const kept = vi.fn();
      test("a", () => { kept(); vi.spyOn(Math, "abs"); vi.stubEnv("X", "1"); vi.stubGlobal("x", 1); });
      test("b", () => {
        expect({}).toMatchInlineSnapshot("Object {}");
        expect(expect.objectContaining({})).toMatchInlineSnapshot("ObjectContaining {}");
        ran([kept.mock.calls.length, vi.isMockFunction(Math.abs), "X" in process.env, "x" in globalThis]);
        vi.useFakeTimers(); ran(Date.now());
      });`,
  });
  same(run.ran, ["1,false,false,false", "5"]);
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

section("Before each file");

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

check("env, .env files and define supply values", () =>
  loads(
    `expect([process.env.A, import.meta.env.VITE_B, __V__, process.env.C, process.env.D]).toEqual(["a", "test", "1.0", "c", "flag"]);`,
    {
      ...config(
        { env: { A: "a", D: "file" } },
        { define: { __V__: '"1.0"', "process.env.C": '"c"' } },
      ),
      ".env": "VITE_B=base",
      ".env.test": "\uFEFFWORD=test\r\n  \r\nVITE_B=${WORD}",
    },
    ["--env.D=flag"],
  ),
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

section("Around the whole run");

const NOTE = `import { appendFileSync } from "node:fs"; const ran = (text) => appendFileSync(process.env.RAN_LOG, text + "\\n");`;
const FIRST = `${NOTE} export default ({ provide }) => { ran("up"); provide("map", new Map([[1, 2]])); return () => ran("down"); };`;

check(
  "global set-up runs once, provides values, and is torn down in reverse",
  async () => {
    const file = `${uses("test, inject")} test("t", () => { ran(inject("map").get(1)); throw 1; });`;
    const { ran } = await runFiles({
      ...config({ globalSetup: ["./first.ts", "./second.ts"] }),
      "first.ts": FIRST,
      "second.ts": `${NOTE} export const setup = () => ran("in"), teardown = () => ran("out");`,
      "a.test.ts": file,
      "b.test.ts": file,
    });
    same(ran.join(" "), "up in 2 2 out down");
  },
);

check(
  "a failure in global set-up or teardown fails the run, and the rest is torn down",
  async () => {
    for (const [name, wanted] of [
      ["setup", "up down"],
      ["teardown", "up test down"],
    ]) {
      const run = await runFiles({
        ...config({ globalSetup: ["./first.ts", "./second.ts"] }),
        "first.ts": FIRST,
        "second.ts": `export function ${name}() { throw new Error("no database"); }`,
        "a.test.ts": `${uses("test")} test("t", () => ran("test"));`,
      });
      exitsWithFailure(run);
      contains(run.output, "second.ts", "no database");
      same(run.ran.join(" "), wanted);
    }
  },
);

check(
  "a global set-up that exits, or leaves an error unhandled, fails the run",
  async () => {
    for (const [body, cause] of [
      ["process.exit(0)", "process.exit"],
      ["void Promise.reject(new Error('late'))", "late"],
      ["new Promise(() => setTimeout(() => { throw new Error('port'); }))", "port"],
    ]) {
      const run = await runFiles(
        {
          ...config({ globalSetup: ["./first.ts", "./second.ts"] }),
          "first.ts": FIRST,
          "second.ts": `export default () => ${body};`,
        },
        ["--passWithNoTests"],
      );
      exitsWithFailure(run);
      contains(run.output, cause);
      same(run.ran, ["up", "down"]);
    }
  },
);
