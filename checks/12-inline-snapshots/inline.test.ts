import { check, contains, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  succeeds,
  succeedsQuietly,
  uses,
} from "../support/command.ts";

const CI = { env: { CI: "true" } };
const IMPORTS = uses("test, expect");
const project = (source) => createProject({ "a.test.ts": IMPORTS + source });

/** «old|new» marks what a run with -u must change. */
async function rewrites(marked) {
  const [before, after] = ["$1", "$2"].map((side) =>
    marked.replace(/«(.*?)\|(.*?)»/gs, side),
  );
  const { run, read } = createProject({ "a.test.ts": before });
  succeedsQuietly(await run(["run", "-u"]));
  same(read("a.test.ts").split("\n"), after.split("\n"));
  succeeds(await run(["run"], CI));
}

section("Step 1: Note where the matcher was named");

check("the call is found when it is an arrow's last act, and after resolves", () =>
  rewrites(`${IMPORTS}test("arrow", () => expect(1).toMatchInlineSnapshot(«|\`1\`»));
test("later", () => expect(Promise.resolve(2)).resolves.toMatchInlineSnapshot(«|\`2\`»));`),
);

check("the method returns the assertion's promise", async () => {
  const source = `test("t", async () => {
    const outcome = expect(Promise.resolve(1)).resolves.toMatchInlineSnapshot("1");
    ran(typeof outcome?.then);
    await outcome;
  });`;
  same((await project(source).run(["run"])).ran, ["function"]);
});

check("a mismatch fails, and so does a missing snapshot in CI", async () => {
  const source = `test("stale", () => { expect(2).toMatchInlineSnapshot("1"); });
    test("missing", () => { expect(1).toMatchInlineSnapshot(); });`;
  const { run, read } = project(source);
  contains((await run(["run"], CI)).stdout, "2 failed");
  same(read("a.test.ts"), IMPORTS + source);
  contains((await run(["run"])).stdout, "1 written", "1 failed");
  same(read("a.test.ts"), IMPORTS + source.replace("Snapshot()", "Snapshot(`1`)"));
});

section("Step 2: Find the call");

check("the column tells calls on one line apart, and other methods are passed over", () =>
  rewrites(`${IMPORTS.trim()} test("first line", () => { expect(0).toMatchInlineSnapshot(«|\`0\`»); });
test("t", () => {
  expect(1).toMatchInlineSnapshot(«|\`1\`»); expect("ab".at(0)).toMatchInlineSnapshot(«|\`"a"\`»);
  const held = expect(3);
  held.toMatchInlineSnapshot(«|\`3\`»);
});`),
);

check("every kind of line end counts as one", () =>
  rewrites(`${IMPORTS}// a\r\n// b\r// c\u2028// d\u2029test("t", () => {
  expect(1).toMatchInlineSnapshot(«|\`1\`»);
  expect(2).toMatchInlineSnapshot(«|\`2\`»);
});`),
);

check("of two calls around the position, the inner one is taken", () =>
  rewrites(`${IMPORTS}test("t", () => {
  expect(typeof expect(1).toMatchInlineSnapshot(«|\`1\`»)).toMatchInlineSnapshot('"undefined"');
});`),
);

check("with a stack that cannot be read, no call is guessed", async () => {
  const source = `test("t", () => {
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = 0;
    expect(1).toMatchInlineSnapshot();
    Error.stackTraceLimit = limit;
  });`;
  const { run, read } = project(source);
  const result = await run(["run"]);
  same(read("a.test.ts"), IMPORTS + source);
  exitsWithFailure(result);
  contains(result.output, "Cannot write the inline snapshot");
});

section("Step 3: Choose what to replace");

check(
  "an old snapshot is replaced, and a new one goes after a comment or a pattern",
  () =>
    rewrites(`${IMPORTS}test("t", () => {
  expect(1).toMatchInlineSnapshot(«'old )'|\`1\`» /* kept */);
  expect(2).toMatchInlineSnapshot(«\`a\\\`b\`|\`2\`»);
  expect(3).toMatchInlineSnapshot(«""|\`3\`»);
  expect(4).toMatchInlineSnapshot(/* ) */«|\`4\`»);
  expect({}).toMatchInlineSnapshot({}«|, \`{}\`»,);
});`),
);

check("a variable, or a template with a hole in it, is never replaced", async () => {
  for (const argument of ["old", "`0${old}`"]) {
    const source = `let old = ""; test("t", () => { expect(1).toMatchInlineSnapshot(${argument}); });`;
    const { run, read } = project(source);
    exitsWithFailure(await run(["run", "-u"]));
    same(read("a.test.ts"), IMPORTS + source);
  }
});

section("Step 4: Lay out the text");

check(
  "lines are indented from the matcher's line, escaped, and left empty if empty",
  () =>
    rewrites(`${IMPORTS}test("t", () => {
  expect("a\\n\\n\`b\`")
    .toMatchInlineSnapshot(«|\`
      "a

      \\\`b\\\`"
    \`»);
});`),
);

check("any margin is taken off, but indentation within the value counts", async () => {
  const source = `test("deep", () => { expect([1]).toMatchInlineSnapshot("\\n      [\\n        1,\\n      ]\\n"); });
    test("no margin", () => { expect([1]).toMatchInlineSnapshot("[\\n  1,\\n]"); });
    test("flat", () => { expect([1]).toMatchInlineSnapshot("\\n  [\\n  1,\\n  ]\\n"); });`;
  contains((await project(source).run(["run"], CI)).stdout, "2 passed", "1 failed");
});

check("it keeps a byte-order mark, CRLF and tabs", () =>
  rewrites(
    `\uFEFF${IMPORTS.trim()} test("a", () => { expect(0).toMatchInlineSnapshot(«|\`0\`»); });\r\ntest("b", () => {\r\n\texpect([1]).toMatchInlineSnapshot(«|\`\r\n\t\t[\r\n\t\t  1,\r\n\t\t]\r\n\t\`»);\r\n});\r\n`,
  ),
);

section("Step 5: Make the cuts");

check("snapshots may arrive in any order, and twice for one call", () =>
  rewrites(`${IMPORTS}function above() { expect("above").toMatchInlineSnapshot(«|\`"above"\`»); }
test("t", () => {
  for (const _ of [1, 2]) expect("twice").toMatchInlineSnapshot(«|\`"twice"\`»);
  above();
  expect("$&").toMatchInlineSnapshot(«|\`"$&"\`»);
});`),
);

check("an inline snapshot changes its argument and nothing else", () =>
  rewrites(`${IMPORTS}test("arrow", () => expect(1).toMatchInlineSnapshot(«|\`1\`»));
test("t", async () => {
  expect("é😀日本").toMatchInlineSnapshot(«|\`"é😀日本"\`»); expect(2).toMatchInlineSnapshot(/* ) */ «'old'|\`2\`»);
  expect("\`\\\${a}\\\\").toMatchInlineSnapshot(«|\`"\\\`\\\${a}\\\\"\`»);
  await expect(Promise.reject(new Error("no")))
    .rejects.toThrowErrorMatchingInlineSnapshot(«|\`[Error: no]\`»);
  const held = expect("\u2028".length);
  held.toMatchInlineSnapshot(«|\`1\`»);
  expect({ id: 7 }).toMatchInlineSnapshot({ id: expect.any(Number) }«|, \`
    {
      "id": Any<Number>,
    }
  \`»);
});`),
);

section("Also in this stage");

check(
  "one call with two values fails, and so does an argument that is code",
  async () => {
    for (const source of [
      'test("t", () => { for (const n of [1, 2]) expect(n).toMatchInlineSnapshot(); });',
      'const old = "0"; test("t", () => { expect(1).toMatchInlineSnapshot(old); });',
    ]) {
      const { run, read } = project(source);
      exitsWithFailure(await run(["run", "-u"]));
      same(read("a.test.ts"), IMPORTS + source);
    }
  },
);

check("a file that is edited during the run is not written to", async () => {
  const edit =
    'process.getBuiltinModule("node:fs").appendFileSync(import.meta.filename, "// saved");';
  const source = `test("t", () => { expect(1).toMatchInlineSnapshot(); ${edit} });`;
  const { run, read } = project(source);
  exitsWithFailure(await run(["run"]));
  same(read("a.test.ts"), `${IMPORTS}${source}// saved`);
});
