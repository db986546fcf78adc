import { check, checkWith, contains, lacks, same, section } from "../support/check.ts";
import { exitsWithFailure, succeeds } from "../support/command.ts";
import { signals } from "../support/machine.ts";
import { compiler, printing, typecheck, WRONG } from "./project.ts";

const ONE = { "a.test-d.ts": 'test("t", () => {\n  one;\n});' };
const LISTED = "ROOT/a.test-d.ts";

/** The tests that are found in these lines, by a run whose compiler finds no error. */
async function collected(...lines) {
  const run = await typecheck({ "a.test-d.ts": lines.join("\n"), ...printing([LISTED]) });
  succeeds(run);
  return run.tests;
}

section("Step 1: Read the compiler's output");

for (const end of ["\n", "\r\n"]) {
  check(
    `errors and files are told apart, in lines that end in ${JSON.stringify(end)}`,
    async () => {
      const output = [
        "(shop)/a (1).test-d.ts(2,13): error TS2322: See b.ts(7,8): error TS1: this: that.",
        "  A second line.",
        "    A third line.",
        "lib.ts(10,2): error TS2304: In a source file.",
        "ROOT/(shop)/a (1).test-d.ts",
        "b.test-d.ts",
        "  Matched by a pattern",
      ];
      const run = await typecheck({
        "(shop)/a (1).test-d.ts": 'test("a", () => {\n  const one = two;\n});',
        "b.test-d.ts": 'test("b", () => {});',
        ...printing(output, 2, end),
      });
      same(run.tests, ["failed a", "passed b"]);
      same(
        run.all[0].failureMessages[0].split("\n    at ")[0],
        "TypeCheckError: See b.ts(7,8): error TS1: this: that.\n  A second line.\n    A third line. (TS2322)",
      );
      contains(run.output, "at (shop)/a (1).test-d.ts:2:13", "at lib.ts:10:2");
      lacks(run.output, "not checked");
    },
  );
}

check("an error may have no place", async () => {
  const run = await typecheck({ ...ONE, ...printing(["error TS5023: Odd.", LISTED], 1) });
  contains(run.output, "config has an error", "TypeCheckError: Odd. (TS5023)");
});

check("an empty line is not a file", async () => {
  const run = await typecheck({ ...ONE, ...printing(["", ""]) });
  contains(run.output, "read no file");
});

section("Step 2: Read a chain of calls");

check("names, members, calls and tagged templates make a chain", async () => {
  same(
    await collected(
      'test("plain", () => {});',
      'test.concurrent.skip("members", () => {});',
      'test.skipIf(true)("if true", () => {});',
      'test.skipIf(false)("if false", () => {});',
      'test.runIf(false).each([true])("arguments of its own", () => {});',
      'test.skip.each`a\n${1}`("template", () => {});',
    ),
    [
      "passed plain",
      "skipped members",
      "skipped if true",
      "passed if false",
      "skipped arguments of its own",
      "skipped template",
    ],
  );
});

check("nothing else does", async () => {
  same(
    await collected(
      '/a/.test("a pattern", () => {});',
      'this.test("a member", () => {});',
      'test[skip]("computed", () => {});',
      '(() => {})()("a function", () => {});',
      'test("real", () => {});',
    ),
    ["passed real"],
  );
});

section("Step 3: Collect the tree");

check("a suite holds what is in its function, at any depth", async () => {
  same(
    await collected(
      'describe("outer", () => {',
      '  describe("inner", function () { it("deep", () => {}); });',
      '  for (const n of [1, 2]) if (n) test("in a loop", () => {});',
      '  [1].forEach(() => test("in another call", () => {}));',
      "});",
      'test("after", () => { test("inside a test", () => {}); });',
      'describe.skip("off", () => test("too", () => {}));',
      'describe.todo("later");',
    ),
    [
      "passed outer > inner > deep",
      "passed outer > in a loop",
      "passed outer > in another call",
      "passed after",
      "passed inside a test",
      "skipped off > too",
    ],
  );
});

section("Step 4: Lay the errors over the tree");

check("an error belongs to the innermost task around it", async () => {
  const source = [
    'describe("s", () => {\u2028  [test("a", () => {}),test("b", () => {})];test("c", () => {});',
    '  test("d", () => {});',
    "});",
    "last;",
  ];
  const errors = ["2,24", "2,42", "2,43", "5,1"].map(
    (place) => `a.test-d.ts(${place}): error TS2304: At ${place}.`,
  );
  const run = await typecheck({
    "a.test-d.ts": source.join("\n"),
    ...printing([...errors, "a.test-d.ts(2,43): error TS2304: Again.", LISTED], 2),
  });
  same(run.tests, ["passed s > a", "failed s > b", "passed s > c", "passed s > d"]);
  same(run.all[1].failureMessages.length, 2);
  contains(
    run.output,
    /FAIL a.test-d.ts\nTypeCheckError: At 5,1/,
    /FAIL a.test-d.ts > s\nTypeCheckError: At 2,43[^]*Again/,
  );
});

check("that may be a test inside a test, but never a call with no function", async () => {
  const run = await typecheck({
    "a.test-d.ts": `test("outer", () => { test("inner", () => ${WRONG}); });
      test("local", () => { const it = (n: number) => n; it("text"); });`,
  });
  same(run.tests, ["passed outer", "failed inner", "failed local", "todo text"]);
});

check("only the errors of a skipped test or suite are dropped", async () => {
  const run = await typecheck(
    {
      "a.test-d.ts": `test.skip("skipped", () => ${WRONG});
        test.todo("todo", () => ${WRONG});
        test("filtered out", () => ${WRONG});
        describe.skip("off", () => { ${WRONG} describe("in", () => { ${WRONG} test("wanted", () => {}); }); });
        describe.todo("later", () => ${WRONG});
        describe("idle", () => { ${WRONG} test.skip("t", () => {}); });
        test("wanted", () => {});`,
    },
    ["-t", "wanted"],
  );
  same(run.tests, [
    "skipped skipped",
    "todo todo",
    "skipped filtered out",
    "skipped off > in > wanted",
    "skipped idle > t",
    "passed wanted",
  ]);
  same(run.output.match(/^FAIL.*/gm), ["FAIL a.test-d.ts > idle"]);
});

section("Step 5: Do not trust silence");

const SYNTAX = "lib.ts(1,1): error TS1005: ';' expected.";
const TYPE = "lib.ts(2,1): error TS2304: No such name.";
const IGNORING = ["--typecheck.ignoreSourceErrors"];

for (const [what, files, ...words] of [
  [
    "an error with no place",
    printing([TYPE, "error TS2688: No types.", LISTED], 2),
    "config has an error",
    "No types.",
  ],
  [
    "an error in the tsconfig",
    printing(["tsconfig.json(1,2): error TS5107: Old.", LISTED], 2),
    "config has an error",
    "Old.",
  ],
  [
    "a crash",
    compiler('console.error("Out of memory"); process.exit(3);'),
    "ended with 3",
    "Out of memory",
  ],
  ["a failure with a list and no error", printing([LISTED], 1), "ended with 1"],
  ["a syntax error", printing([SYNTAX, LISTED], 2), "stopped before", "';' expected"],
  ["no output", printing([]), "read no file"],
]) {
  check(`after ${what}, no test has passed`, async () => {
    const run = await typecheck({ ...ONE, ...files }, IGNORING);
    exitsWithFailure(run);
    same(run.tests, ["skipped t"]);
    contains(run.output, ...words);
  });
}

checkWith(
  signals(),
  "a compiler that is killed has not finished, whatever it printed",
  async () => {
    const code = `process.stdout.write(${JSON.stringify(`${TYPE}\na.test-d.ts\n`)}, () => process.kill(process.pid, "SIGKILL"));`;
    const run = await typecheck({ ...ONE, ...compiler(code) }, IGNORING);
    exitsWithFailure(run);
    contains(run.output, "ended with SIGKILL");
  },
);

check("no error, or one of types, shows that the compiler got to the end", async () => {
  for (const files of [printing([LISTED]), printing([SYNTAX, TYPE, LISTED], 2)]) {
    const run = await typecheck({ ...ONE, ...files }, IGNORING);
    succeeds(run);
    same(run.tests, ["passed t"]);
  }
});
