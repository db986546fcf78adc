import { closeSync, existsSync, openSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { check, checkWith, contains, lacks, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../support/command.ts";
import { diskThatLocksOpenFiles } from "../support/machine.ts";

const SNAP = "__snapshots__/a.test.ts.snap";
const HEADER = "// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html\n";
const CI = { env: { CI: "true" } };
const IMPORTS = uses("describe, test, expect, vi");

const snapFile = (...entries) =>
  HEADER +
  entries.map(([key, value]) => `\nexports[\`${key}\`] = \`${value}\`;\n`).join("");
const project = (source, snap) =>
  createProject({ "a.test.ts": IMPORTS + source, ...(snap && { [SNAP]: snap }) });

const MANY = `describe("a \`b\` \\\${c}", () => test("t", () => {
  const spy = vi.fn((n) => n).mockName("send");
  spy(1);
  expect({ z: [/\\d/, new Error("no"), () => {}], a: new Map([[1, spy]]) }).toMatchSnapshot();
  expect("\`x\` \\\${y} C:\\\\bin\\r\\nend").toMatchSnapshot();
  expect({ id: Math.random(), n: 1 }).toMatchSnapshot({ id: expect.any(Number) }, "hint");
  expect(() => { throw new RangeError("far"); }).toThrowErrorMatchingSnapshot();
}));
test.each([10, 9])("n %i", (n) => { expect(n).toMatchSnapshot(); });`;

/** As Vitest 5.1 writes it for the tests above. */
const MANY_SNAP = await Bun.file(join(import.meta.dirname, "many.snap")).text();

section("Step 1: Name a snapshot");

check(
  "snapshots are counted from 1 for each name, and a hint is part of the name",
  async () => {
    const source = `describe("cart", () => {
    test("adds", () => {
      expect(1).toMatchSnapshot();
      expect(2).toMatchSnapshot("tax");
      expect(3).toMatchSnapshot();
    });
    test("empties", () => { expect(4).toMatchSnapshot(); });
    test("adds", () => { expect(5).toMatchSnapshot(); });
  });`;
    const snap = snapFile(
      ["cart > adds 1", "1"],
      ["cart > adds > tax 1", "2"],
      ["cart > adds 2", "3"],
      ["cart > empties 1", "4"],
      ["cart > adds 3", "5"],
    );
    succeeds(await project(source, snap).run(["run"], CI));
  },
);

check(
  "a hint may follow an undefined pattern, and an empty name is left out of a key",
  async () => {
    const source =
      'describe("", () => test("t", () => { expect(1).toMatchSnapshot(undefined, "hint"); }));';
    succeeds(await project(source, snapFile(["t > hint 1", "1"])).run(["run"], CI));
  },
);

section("Step 2: Print the snapshot file");

check("a carriage return is escaped, and a lone dollar sign is not", async () => {
  const { run, read } = project(
    String.raw`test("a\rb", () => { expect("$5").toMatchSnapshot(); });`,
  );
  succeeds(await run(["run"]));
  same(read(SNAP), snapFile([String.raw`a\rb 1`, '"$5"']));
});

check("the first run writes the very file that Vitest writes", async () => {
  const { run, read, root } = project(MANY);
  const result = await run(["run"]);
  succeeds(result);
  contains(result.stdout, "6 written");
  same(read(SNAP).split("\n"), MANY_SNAP.split("\n"));
  same(readdirSync(join(root, "__snapshots__")), ["a.test.ts.snap"]);
});

section("Step 3: Pass, fail or write");

// One test for each row of the step's table, and one run for each column.
const ROWS = `test("same", () => { expect("old").toMatchSnapshot(); });
  test("other", () => { expect("new").toMatchSnapshot(); });
  test("nothing", () => { expect("new").toMatchSnapshot(); });`;
const [SAME, OTHER] = [
  ["same 1", '"old"'],
  ["other 1", '"old"'],
];
const WRITTEN = ["nothing 1", '"new"'];

check("by default a missing snapshot is written, and a mismatch fails", async () => {
  const { run, read } = project(ROWS, snapFile(OTHER, SAME));
  const result = await run(["run", "--reporter=verbose"]);
  exitsWithFailure(result);
  contains(result.stdout, "✓ a.test.ts > same", "✓ a.test.ts > nothing");
  contains(result.stdout, /- "old"\n\+ "new"/, /Snapshots:.*1 failed/);
  same(read(SNAP), snapFile(WRITTEN, OTHER, SAME));
});

check("in CI only a match passes, and nothing of any kind is written", async () => {
  const { run, read, root } = project(
    `${ROWS}
  test("file", async () => { await expect("").toMatchFileSnapshot("out.txt"); });`,
    snapFile(OTHER, SAME),
  );
  const { stdout } = await run(["run", "--reporter=verbose"], CI);
  contains(stdout, "✓ a.test.ts > same", "Tests: 1 passed, 3 failed");
  lacks(stdout, "obsolete");
  same(read(SNAP), snapFile(OTHER, SAME));
  same(existsSync(join(root, "out.txt")), false);
});

check("-u writes, but not a second text for a target, nor after a timeout", async () => {
  const next = ["next 1", '"next"'];
  const { run, read, write } = project(
    `${ROWS}
  test("loop", async () => { for (const text of ["a", "b"]) await expect(text).toMatchFileSnapshot("out.txt"); });
  let wake, late;
  test("slow", () => (late = new Promise((resolve) => (wake = resolve)).then(() => expect("slow").toMatchSnapshot())), 5);
  test("next", async () => { wake(); await Promise.allSettled([late]); expect("next").toMatchSnapshot(); });`,
    snapFile(next, OTHER, SAME),
  );
  write("out.txt", "a");
  const { stdout } = await run(["run", "-u", "--reporter=verbose"]);
  contains(stdout, "✗ a.test.ts > loop");
  same(read("out.txt"), "a");
  same(read(SNAP), snapFile(next, WRITTEN, ["other 1", '"new"'], SAME));
  contains(stdout, /Snapshots:.*\b1 written/, /Snapshots:.*\b1 updated/);
});

section("Step 4: Trust only a test that passed");

check("only the writes of a test that passed are saved", async () => {
  const { run, read } =
    project(`test("bad", () => { expect(1).toMatchSnapshot(); throw new Error("no"); });
    test("good", () => { expect(2).toMatchSnapshot(); });
    test.fails("known", () => { expect(3).toMatchSnapshot(); throw new Error("no"); });
    test("plain", () => {});`);
  await run(["run"]);
  same(read(SNAP), snapFile(["good 1", "2"]));
});

check("the mismatches of failed tests are added up", async () => {
  const { run } = project(
    'test.each(["a", "b"])("%s", () => { expect(1).toMatchSnapshot(); });',
    snapFile(["a 1", "0"], ["b 1", "0"]),
  );
  contains((await run(["run"])).stdout, /Snapshots:.*2 failed/);
});

check("a skipped test and a test.fails test count as unfinished", async () => {
  const before = snapFile(["known 1", "0"], ["later 1", "0"]);
  const { run, read, root } = project(
    'test.fails("known", () => { throw new Error("no"); }); test.skip("later", () => {});',
    before,
  );
  succeeds(await run(["run", "-u"]));
  same(existsSync(join(root, SNAP)) && read(SNAP), before);
});

section("Step 5: Find the obsolete snapshots");

check(
  "an unfinished test protects its own keys, and not those of a longer name",
  async () => {
    const kept = [
      ["cart > hint 1", "0"],
      ["cart 12", "0"],
      ["row 7 1", "0"],
    ];
    const { run, read } = project(
      'test.skip("cart", () => {}); test.skip("row 7", () => {}); test("t", () => {});',
      snapFile(...kept, ["cart wheel 1", "0"]),
    );
    succeeds(await run(["run", "-u"]));
    same(read(SNAP), snapFile(...kept));
  },
);

check(
  "-u keeps the snapshots of tests that were filtered, skipped or failed",
  async () => {
    const kept = [
      ["filtered 1", "0"],
      ["x fails 1", "0"],
      ["x fails 2", "0"],
      ["x skipped > inner > hint 1", "0"],
      ["x twin 1", "0"],
    ];
    const { run, read } = project(
      `test("filtered", () => { expect(1).toMatchSnapshot(); });
    test("x fails", () => { expect(1).toMatchSnapshot(); throw new Error("no"); });
    describe.skip("x skipped", () => { test("inner", () => {}); });
    test.skip("x twin", () => {});
    test("x twin", () => { expect(2).toMatchSnapshot(); });
    test("x works", () => { expect(1).toMatchSnapshot(); });`,
      snapFile(...kept, ["x works 1", "0"], ["x works 2", "0"]),
    );
    await run(["run", "-u", "-t", "^x"]);
    same(read(SNAP), snapFile(...kept, ["x works 1", "1"]));
  },
);

section("Step 6: Save the file");

check("a new entry joins the old ones, and the file keeps its line ends", async () => {
  const crlf = (text) => text.replaceAll("\n", "\r\n");
  const { run, read } = project(
    'test("t", () => { expect(1).toMatchSnapshot(); expect(2).toMatchSnapshot(); });',
    crlf(snapFile(["t 1", "1"])),
  );
  succeeds(await run(["run"]));
  same(read(SNAP), crlf(snapFile(["t 1", "1"], ["t 2", "2"])));
});

check("with no entry to change, the file is not printed again", async () => {
  const before = `${snapFile(["t 1", "1"])}// a note\n`;
  const { run, read } = project(
    'test("t", async () => { expect(1).toMatchSnapshot(); await expect("").toMatchFileSnapshot("out.txt"); });',
    before,
  );
  succeeds(await run(["run"]));
  same(read(SNAP), before);
});

check("an obsolete snapshot is reported, fails in CI, and is removed by -u", async () => {
  const { run, root } = project('test("t", () => {});', snapFile(["gone 1", "1"]));
  const [local, ci] = await Promise.all([run(["run"]), run(["run"], CI)]);
  succeeds(local);
  contains(local.stdout, "1 obsolete", "gone 1");
  exitsWithFailure(ci);
  succeeds(await run(["run", "-u"]));
  same(existsSync(join(root, SNAP)), false);
});

check(
  "Vitest's file passes, also with CRLF and a byte-order mark, and is left alone",
  async () => {
    const saved = `\uFEFF${MANY_SNAP.replaceAll("\n", "\r\n")}`;
    const { run, read } = project(MANY, saved);
    succeeds(await run(["run", "-u"]));
    same(read(SNAP) === saved, true);
  },
);

section("Also in this stage");

check("--update can name the mode, in CI or out of it", async () => {
  const source = `test("new", () => { expect(1).toMatchSnapshot(); });
    test("old", () => { expect(2).toMatchSnapshot(); });`;
  const { run, read } = project(source, snapFile(["old 1", "0"]));
  contains((await run(["run", "--update=none"])).stdout, "0 passed, 2 failed");
  contains((await run(["run", "--update", "new"], CI)).stdout, "1 passed, 1 failed");
  same(read(SNAP), snapFile(["new 1", "1"], ["old 1", "0"]));
  succeeds(await run(["run", "--update=all"], CI));
  contains((await run(["run", "--update=some"])).stderr, "some", "none");
});

check("a damaged file is named, and even -u leaves it alone", async () => {
  const damaged = `${snapFile(["t 1", "1"])}<<<<<<< HEAD\n`;
  const { run, read } = project(
    'test("t", () => { expect(2).toMatchSnapshot(); });',
    damaged,
  );
  const result = await run(["run", "-u"]);
  exitsWithFailure(result);
  contains(result.output, "a.test.ts.snap");
  same(read(SNAP), damaged);
});

check("a serializer of the user's comes first, and stays in its file", async () => {
  const test = 'test("t", () => { expect(1n).toMatchSnapshot(); });';
  const serializer =
    'expect.addSnapshotSerializer({ test: (v) => typeof v === "bigint", serialize: (v) => "big " + v });';
  const files = {
    "a.test.ts": IMPORTS + serializer + test,
    "b.test.ts": IMPORTS + test,
    [SNAP]: snapFile(["t 1", "big 1"]),
    "__snapshots__/b.test.ts.snap": snapFile(["t 1", "1n"]),
  };
  succeeds(await runFiles(files, [], CI));
});

check(
  "-u changes nothing when the file cannot load or the process is killed",
  async () => {
    const before = snapFile(["a 1", "0"], ["b 1", "0"]);
    const first = 'test("a", () => { expect(1).toMatchSnapshot(); });';
    for (const ending of [
      'throw new Error("no");',
      'test("b", () => { process.kill(process.pid, "SIGKILL"); });',
    ]) {
      const { run, read } = project(first + ending, before);
      await Promise.allSettled([run(["run", "-u"])]);
      same(read(SNAP), before);
    }
  },
);

check("a pattern must match, and .not and test.fails are refused", async () => {
  const { run, root } =
    project(`test("pattern", () => { expect({ id: 1 }).toMatchSnapshot({ id: expect.any(String) }); });
    test("not", () => { expect(1).not.toMatchSnapshot(); });
    test("no throw", () => { expect(() => {}).toThrowErrorMatchingSnapshot(); });
    test.fails("fails", () => { expect(1).toMatchSnapshot(); throw new Error("known"); });`);
  contains((await run(["run"])).stdout, "4 failed");
  same(readdirSync(root), ["a.test.ts"]);
});

check("a file snapshot holds the text itself, and forgives CRLF", async () => {
  const { run, read, write } = project(
    'test("t", async () => { await expect("<p>\\nhi\\n").toMatchFileSnapshot("./out/page.html"); });',
  );
  succeeds(await run(["run"]));
  same(read("out/page.html"), "<p>\nhi\n");
  write("out/page.html", "\uFEFF<p>\r\nhi\r\n");
  succeeds(await run(["run"], CI));
  write("out/page.html", "<p>\nhi");
  exitsWithFailure(await run(["run"]));
});

checkWith(
  diskThatLocksOpenFiles(),
  "a file that another program holds for a moment is still updated",
  async () => {
    const { run, read, root } = project(
      `import { writeFileSync } from "node:fs";
    test("t", () => { expect(2).toMatchSnapshot(); writeFileSync("tested", ""); });`,
      snapFile(["t 1", "1"]),
    );
    const held = openSync(join(root, SNAP), "r");
    let hasEnded = false;
    const running = run(["run", "-u"]).finally(() => (hasEnded = true));
    const isTested = () => hasEnded || existsSync(join(root, "tested"));
    while (!isTested()) await Bun.sleep(10);
    await Bun.sleep(300);
    closeSync(held);
    succeeds(await running);
    same(read(SNAP), snapFile(["t 1", "2"]));
  },
);
