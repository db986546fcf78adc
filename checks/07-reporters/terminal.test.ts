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

/** The report of an error whose stack has these frames, each [file, line, column]. */
async function reportAt(files, ...frames) {
  const { root, write, run } = createProject(files);
  const places = frames.map(
    ([name, line, column]) => `\n    at cook (${join(root, name)}:${line}:${column})`,
  );
  write(
    "a.test.ts",
    `${uses("test")}const error = new Error("burnt");
    error.stack = ${JSON.stringify(`Error: burnt${places.join("")}`)};
    test("t", () => { throw error; });`,
  );
  return (await run(["run"])).stdout;
}

const codeFrameOf = (report) => report.split("\n").filter((line) => line.includes("│"));
const RECIPE = Array.from({ length: 20 }, (_, at) => `step ${at + 1};`).join("\n");

/** The text of the marked line, from the character that the caret is under. */
function pointedAt(report) {
  contains(report, /^>.*│.*\n.*│ +\^$/m);
  const [, code, caret] = /^(>.*│.*)\n(.*)/m.exec(report);
  return code.slice(caret.indexOf("^"));
}

section("Step 1: Tell every reporter");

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
  "a reporter that throws fails the run, but no test and no other reporter",
  async () => {
    const throws = `export default {
    onTestEnd() { throw new Error("out of ink"); },
    onRunEnd() { throw new Error("out of paper"); },
  };`;
    const result = await runFiles({ ...failing(""), "throws.ts": throws }, [
      "--reporter=./throws.ts",
      "--reporter=verbose",
    ]);
    exitsWithFailure(result);
    contains(result.stdout, "✓ a.test.ts > t", "1 passed");
    contains(result.stderr, "onTestEnd", "out of ink");
    lacks(result.stderr, "out of paper");
  },
);

check("a reporter that rejects fails the run, and the event is named", async () => {
  const rejects = 'export default { async onFileEnd() { throw new Error("offline"); } };';
  const result = await runFiles({ ...failing(""), "rejects.ts": rejects }, [
    "--reporter=./rejects.ts",
  ]);
  exitsWithFailure(result);
  contains(result.stderr, "A reporter failed in onFileEnd", "offline");
});

section("Step 2: Draw the diff");

check("text is compared line by line", async () => {
  same(
    diffOf(
      await runFiles(failing('expect("one\\ntwo\\nthree").toBe("one\\n2\\nthree");')),
    ),
    ["-2", "+two"],
  );
});

check("a diff has a key, and its minus is green and its plus red", async () => {
  const files = failing('expect("same\\ngot").toBe("same\\nwanted");');
  const { stdout } = await runFiles(files, [], { env: { FORCE_COLOR: "1" } });
  contains(stdout, "- Expected", "+ Received", "  same");
  contains(stdout, `${ESCAPE}32m- wanted`, `${ESCAPE}31m+ got`);
});

check("two sides that print alike get no diff, and no key", async () => {
  const { stdout } = await runFiles(failing("expect([1]).toBe([1]);"));
  contains(stdout, "AssertionError");
  lacks(stdout, "+ Received", "TODO");
});

check("a diff stops after 60 lines, and says so", async () => {
  const result = await runFiles(
    failing('expect("got\\n".repeat(50) + "a").toBe("wanted\\n".repeat(50) + "b");'),
  );
  same(diffOf(result).length, 60);
  contains(result.stdout, "the rest is cut");
});

section("Step 3: Show what cannot be seen");

check("a control character is spelled out, and so are spaces at the end", async () => {
  const { stdout } = await runFiles(
    failing('expect("one\\r\\r\\nt w o  \\nend").toBe("one\\nt w o\\nend");'),
  );
  contains(stdout, "\n+ one\\r\\r\n", "\n+ t w o··\n", "\n- t w o\n");
});

check(
  "a long line is folded, so that only the piece that differs is marked",
  async () => {
    const result = await runFiles(
      failing('expect("x".repeat(203) + "A").toBe("x".repeat(203) + "B");'),
    );
    same(diffOf(result), ["-xxxB", "+xxxA"]);
  },
);

check("an empty line is still a line", async () => {
  same(diffOf(await runFiles(failing('expect("a\\n\\nb").toBe("a\\nb");'))), ["+"]);
});

section("Step 4: Point at the code");

check("a code frame has two lines on each side, and its bars line up", async () => {
  same(codeFrameOf(await reportAt({ "pie.txt": RECIPE }, ["pie.txt", 10, 6])), [
    "   8 │ step 8;",
    "   9 │ step 9;",
    "> 10 │ step 10;",
    "     │      ^",
    "  11 │ step 11;",
    "  12 │ step 12;",
  ]);
});

check("a code frame can start at the first line, which may hold tabs", async () => {
  const report = await reportAt({ "pie.txt": `\t\tbake;\n${RECIPE}` }, ["pie.txt", 1, 3]);
  same(codeFrameOf(report), [
    "> 1 │   bake;",
    "    │   ^",
    "  2 │ step 1;",
    "  3 │ step 2;",
  ]);
});

check("a very long line is cut down to the part around the column", async () => {
  const long = `${"a".repeat(500)}HERE${"z".repeat(500)}`;
  const report = await reportAt({ "pie.txt": long }, ["pie.txt", 1, 501]);
  contains(pointedAt(report), /^HERE/);
  lacks(report, /.{200}/);
});

check("a file that cannot be read costs the code frame and nothing else", async () => {
  const report = await reportAt({}, ["gone.txt", 3, 1]);
  contains(report, "Error: burnt", "gone.txt:3:1");
  same(codeFrameOf(report), []);
});

section("Step 5: Put a failure together");

check("a failure shows its line of code, the user's frames and its cause", async () => {
  const result = await runFiles({
    "lib.ts":
      '\uFEFF// first\r\nexport function boom() {\r\n  throw new Error("outer", { cause: new Error("root" + " cause") }); // this very line\r\n}\r\n',
    "a.test.ts": `${uses("test")}import { boom } from "./lib.ts";\ntest("t", () => {\n  boom();\n});`,
  });
  contains(result.output, "this very line", "lib.ts:3", "a.test.ts:4", "root cause");
  lacks(result.output, join(folder, "src"), /\bsrc[/\\]/, "node:");
});

check("the code frame is of the innermost frame outside node_modules", async () => {
  const report = await reportAt(
    { "node_modules/oven.txt": "heat;", "pie.txt": RECIPE },
    ["node_modules/oven.txt", 1, 1],
    ["pie.txt", 4, 1],
    ["pie.txt", 15, 1],
  );
  same(pointedAt(report), "step 4;");
  contains(report, "Error: burnt\n\n  2 │", "step 6;\nat cook (");
});

check("a stack is relative to the root, and stops after ten frames", async () => {
  const frames = Array.from({ length: 12 }, (_, at) => ["pie.txt", at + 1, 1]);
  const report = await reportAt({ "pie.txt": RECIPE }, ...frames);
  contains(report, "at cook (pie.txt:10:1)");
  lacks(report, "pie.txt:11:1");
});

check("a cause is shown as a whole failure, with its own diff", async () => {
  const result = await runFiles(
    failing(
      'try { expect("got").toBe("wanted"); } catch (cause) { throw new Error("outer", { cause }); }',
    ),
  );
  contains(result.stdout, "\n\nCaused by AssertionError");
  same(diffOf(result), ["-wanted", "+got"]);
});

section("Step 6: Write the summary");

check("the summary names each failure, and then counts files and tests", async () => {
  const { stdout } = await runFiles(mixed);
  contains(stdout, /FAIL a\.test\.ts > cart > closes\n[^]*Expected 2 but[^]*\nFiles: /);
  contains(stdout, "Files: 0 passed, 1 failed", "Tests: 1 passed, 1 failed, 1 skipped");
  contains(stdout, /Time: +\d+ms/);
  lacks(stdout, "cart > opens");
});

check("the summary shows every error, also those that belong to no test", async () => {
  const { stdout } = await runFiles({
    ...failing("expect.soft(1).toBe(2);\nexpect.soft(3).toBe(4);"),
    "b.test.ts": 'throw new Error("cannot " + "load");',
  });
  contains(stdout, "Expected 2 but", "Expected 4 but", "FAIL b.test.ts", "cannot load");
});

check("the totals are red when a file failed, though no test did", async () => {
  const files = { ...failing(""), "b.test.ts": 'throw new Error("cannot load");' };
  const { stdout } = await runFiles(files, [], { env: { FORCE_COLOR: "1" } });
  contains(stdout, `${ESCAPE}31mTests: 1 passed`);
});

section("Two sides of a failure");

check("a diff marks only what the matcher objects to", async () => {
  const result = await runFiles(
    failing(`
    expect.soft({ b: 1, id: 7, gap: undefined, a: 0 }).toEqual({ a: 0, b: 2, id: expect.any(Number) });
    expect.soft({ extra: 1, deep: { extra: 2, n: 3 } }).toMatchObject({ deep: { n: 4 } });`),
  );
  same(diffOf(result), ["-b:2", "+b:1", "-n:4", "+n:3"]);
});

check("a message says where two values that print alike differ", async () => {
  const { output } = await runFiles(
    failing(`
    const form = () => ({ onSave() {} });
    const point = () => new (class Point { x = 1 })();
    expect.soft({ form: form() }).toMatchObject({ form: form() });
    expect.soft({ at: point() }).toStrictEqual({ at: point() });
    expect.soft({ list: Array(1) }).toStrictEqual({ list: [undefined] });
    expect.soft("5\\u00a0kg").toBe("5 kg");
    expect.soft([form()]).toContainEqual(form());
    expect.soft(point()).toBeInstanceOf(point().constructor);
    expect.soft([{}]).toContain({});`),
  );
  contains(
    output,
    "value.form.onSave is another function",
    "value.at is an instance of another class",
    "only one has value.list.0",
    "u{a0}",
    "value.onSave is another function",
    "another class with that name",
    "not the same object",
  );
});

check("a diff shows the values as they were when the assertion failed", async () => {
  const result = await runFiles(
    failing(
      'const list = ["old"]; expect.soft(list).toEqual(["new"]); list[0] = "changed";',
    ),
  );
  same(diffOf(result), ["-new", "+old"]);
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

check("--color and --no-color overrule the variables", async () => {
  const { run } = createProject(mixed);
  const [coloured, plain] = await Promise.all([
    run(["run", "--color"], { env: { NO_COLOR: "1" } }),
    run(["run", "--no-color"], { env: { FORCE_COLOR: "1" } }),
  ]);
  contains(coloured.stdout, COLOUR);
  contains(plain.stdout, "1 failed");
  lacks(plain.stdout, COLOUR);
});

check("a pattern's diff has only what differs, from an error or a URL too", async () => {
  const received = `[Object.assign(new Error("no"), { code: 1, more: 1 }), new URL("a://b:1")]`;
  const pattern = `[{ message: "no", code: 2 }, { hostname: "b", port: "2" }]`;
  const result = await runFiles(
    failing(`expect(${received}).toMatchObject(${pattern});`),
  );
  same(diffOf(result), ["-code:2", "+code:1", "-port:2", "+port:1"]);
});

check("a closed pipe changes no verdict, and is quiet", async () => {
  const { run } = createProject({
    "a.test.ts": `${uses("test")} test("good", () => console.log("text"));`,
    "b.test.ts": `${uses("test")} test("bad", () => { ran("bad"); throw new Error("no"); });`,
  });
  const [good, bad] = await Promise.all([
    run(["run", "a.test"], { closesStdout: true }),
    run(["run"], { closesStdout: true }),
  ]);
  same([good.code, bad.code, bad.ran], [0, 1, ["bad"]]);
  lacks(good.stderr + bad.stderr, "EPIPE", "early");
});

check("output that cannot be written fails the run", async () => {
  const { run } = createProject({
    "a.test.ts": `${uses("test")} test("good", () => ran("good"));`,
    // A file that is open for reading refuses a write, as a full disk does.
    "start.mjs": `import { spawnSync } from "node:child_process"; import { openSync } from "node:fs";
      const cli = process.env.NODE_API.replace(/node(?=\\.\\w+$)/, "cli");
      const stdio = ["ignore", openSync("start.mjs", "r"), "inherit"];
      process.exit(spawnSync(process.execPath, [...process.execArgv, cli, "run"], { stdio }).status);`,
  });
  const result = await run([], { script: "start.mjs" });
  same([result.code, result.ran], [1, ["good"]]);
  contains(result.stderr, "Cannot write the output");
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
