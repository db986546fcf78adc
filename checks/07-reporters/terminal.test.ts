import { join } from "node:path";
import { check, checkWith, contains, lacks, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../support/command.ts";
import { verbatimTerminal } from "../support/machine.ts";
import { folder } from "../support/runner.ts";

const ESCAPE = "\x1b[";
const COLOUR = new RegExp(`${RegExp.escape(ESCAPE)}[\\d;]+m`);
const failing = (body) => ({
  "a.test.ts": `${uses("test, expect, afterEach")}test("t", () => {\n${body}\n});`,
});
const diffOf = ({ output }) =>
  output
    .split("\n")
    .filter((line) => /^[-+] /.test(line) && !/Expected|Received/.test(line))
    .map((line) => line.replace(/[\s",]/g, ""));

const mixed = {
  "a.test.ts": `${uses("describe, test, expect")}describe("cart", () => {
    test("opens", () => {});
    test("closes", () => { expect(1).toBe(2); });
    test.skip("waits", () => {});
  });`,
};

section("Two sides of a failure");

check("a diff marks only what the matcher objects to", async () => {
  const result = await runFiles(
    failing(`
    expect.soft({ b: 1, id: 7, gap: undefined, a: 0 }).toEqual({ a: 0, b: 2, id: expect.any(Number) });
    expect.soft({ extra: 1, deep: { extra: 2, n: 3 } }).toMatchObject({ deep: { n: 4 } });`),
  );
  same(diffOf(result), ["-b:2", "+b:1", "-n:4", "+n:3"]);
});

check("a diff shows the values as they were when the assertion failed", async () => {
  const result = await runFiles(
    failing(
      'const list = ["old"]; expect.soft(list).toEqual(["new"]); list[0] = "changed";',
    ),
  );
  same(diffOf(result), ["-new", "+old"]);
});

section("The diff");

check("text is compared line by line", async () => {
  same(
    diffOf(
      await runFiles(failing('expect("one\\ntwo\\nthree").toBe("one\\n2\\nthree");')),
    ),
    ["-2", "+two"],
  );
});

check("a report survives awkward values, and stays short for huge ones", async () => {
  const result = await runFiles(
    failing(`
    const odd = { get broken() { throw new Error("unreadable"); }, mark: "odd one" };
    odd.self = odd;
    expect.soft(odd).toBe({});
    const rows = (last) => Array.from({ length: 3000 }, (_, id) => ({ id: id < 2999 ? id : last }));
    expect.soft(rows("needle")).toEqual(rows("thread"));
    expect.soft("a".repeat(1e5)).toBe("b".repeat(1e5));
    throw new Error("long ".repeat(1e5));`),
  );
  exitsWithFailure(result);
  contains(result.output, "odd one", "needle", "thread", "long long");
  same(result.output.length < 40_000, true);
});

section("The code frame");

check("a failure shows its line of code, the user's frames and its cause", async () => {
  const result = await runFiles({
    "lib.ts":
      '\uFEFF// first\r\nexport function boom() {\r\n  throw new Error("outer", { cause: new Error("root" + " cause") }); // this very line\r\n}\r\n',
    "a.test.ts": `${uses("test")}import { boom } from "./lib.ts";\ntest("t", () => {\n  boom();\n});`,
  });
  contains(result.output, "this very line", "lib.ts:3", "a.test.ts:4", "root cause");
  lacks(result.output, join(folder, "src"), /\bsrc[/\\]/, "node:");
});

check("a timeout and an async assertion point at the test file", async () => {
  const result = await runFiles({
    "a.test.ts": `${uses("test, expect")}test("slow", () => new Promise(() => {}), 5);
      test("async", async () => {
        await expect(Promise.resolve(1)).resolves.toBe(2);
      });`,
  });
  contains(result.output, "a.test.ts:2", "a.test.ts:4");
});

section("Who printed that?");

check("console output follows the name of the test that caused it", async () => {
  const result = await runFiles({
    "a.test.ts": `${uses("test")}console.log("at %s", "load");
      const logged = {}; logged.promise = new Promise((done) => (logged.resolve = done));
      test("early", () => { setTimeout(() => { console.log({ late: 1 }); logged.resolve(); }, 5); });
      test("next", async () => { await logged.promise; console.error("a warning"); process.stdout.write("raw\\n"); });`,
  });
  succeeds(result);
  contains(result.stdout, /a\.test\.ts\nat load\n/, /early\n\{\s*late: 1/, /next\nraw\n/);
  contains(result.stderr, /next\na warning\n/);
});

check("a great deal of output arrives whole through a pipe", async () => {
  const { stdout } = await runFiles(failing('console.log("x".repeat(2e6) + "END");'));
  contains(stdout, "xEND", "1 passed");
});

check("a test that closes stdout does not take the report with it", async () => {
  const result = await runFiles(
    failing('process.stdout.end("bye"); process.stdout.destroy(); expect(1).toBe(2);'),
  );
  exitsWithFailure(result);
  contains(result.stdout, "bye", "1 failed");
});

section("The terminal");

check("a pipe gets plain text, unless FORCE_COLOR is set", async () => {
  const { run } = createProject(mixed);
  const [plain, forced] = await Promise.all([
    run(["run"]),
    run(["run"], { env: { FORCE_COLOR: "1" } }),
  ]);
  lacks(plain.output, ESCAPE, "\r");
  contains(plain.stdout, "1 passed", "1 failed", "1 skipped");
  contains(forced.stdout, COLOUR);
});

checkWith(
  await verbatimTerminal(),
  "a terminal gets colour and a line of progress, and NO_COLOR is respected",
  async () => {
    const { run } = createProject(mixed);
    const [live, plain] = await Promise.all([
      run(["run"], { isTerminal: true }),
      run(["run"], { isTerminal: true, env: { NO_COLOR: "1" } }),
    ]);
    contains(live.stdout, COLOUR, new RegExp(`${RegExp.escape(ESCAPE)}\\d?[KJ]`));
    contains(plain.stdout, "1 failed");
    lacks(plain.stdout, COLOUR);
  },
);

check("verbose names every test, and dot prints a character for each", async () => {
  const { run } = createProject(mixed);
  const [verbose, dot] = await Promise.all([
    run(["run", "--reporter=verbose"]),
    run(["run", "--reporter", "dot"]),
  ]);
  contains(verbose.stdout, "cart > opens", "cart > waits");
  contains(dot.stdout, "·x-", "cart > closes");
  lacks(dot.stdout, "cart > opens");
});

section("Choosing reporters");

check("a module of the user's hears every event, beside another reporter", async () => {
  const result = await runFiles(
    {
      "a.test.ts": `${uses("describe, test")}describe("d", () => test("t", () => console.log("hello")));`,
      "mine.ts": `export default class {
        heard = [];
        onRunStart(names) { this.heard.push(names[0]); }
        onFileStart(file) { this.heard.push(file.name); }
        onConsole(log) { this.heard.push(log.text.trim()); console.log("no echo"); }
        onTestEnd(test) { this.heard.push(test.path.join("/"), test.status); }
        onFileEnd(file) { this.heard.push(file.errors.length); }
        async onRunEnd(run) {
          await new Promise((resolve) => setTimeout(resolve, 10));
          console.log([...this.heard, run.passed].join());
        }
      }`,
    },
    ["--reporter=./mine.ts", "--reporter=dot"],
  );
  succeeds(result);
  contains(result.stdout, "a.test.ts,a.test.ts,hello,d/t,passed,0,true", "1 passed");
});

check(
  "a reporter that is unknown, hears nothing or throws fails the run by name",
  async () => {
    const { run } = createProject({
      ...failing(""),
      "deaf.ts": "export default { onFinished() {} };",
      "throws.ts": 'export default { onTestEnd() { throw new Error("out of ink"); } };',
    });
    for (const [name, cause] of [
      ["fancy", "fancy"],
      ["./deaf.ts", "deaf.ts"],
      ["./throws.ts", "out of ink"],
    ]) {
      const result = await run(["run", `--reporter=${name}`]);
      exitsWithFailure(result);
      contains(result.output, cause);
    }
  },
);

check("a reporter cannot change the verdict", async () => {
  const meddler = "export default { onFileEnd(file) { file.tasks.length = 0; } };";
  const result = await runFiles({ ...mixed, "meddler.ts": meddler }, [
    "--reporter=./meddler.ts",
  ]);
  exitsWithFailure(result);
  lacks(result.output, "meddler");
});
