import { join } from "node:path";
import { check, contains, same, section } from "../support/check.ts";
import { createProject, exitsWithFailure, succeeds, uses } from "../support/command.ts";

const FILES = {
  "helper.ts": `import { test } from "runlet";\n\n\nexport const declare = (fn) => { test("helped", fn); };`,
  "a.test.ts": `${uses("beforeAll, describe, test")}import { declare } from "./helper.ts";
type Gone = 1;
test("four", () => ran("four"));
describe("five", () => {
  beforeAll(() => ran("hook"));
  test("seven", () => ran("seven"));
  describe("eight", () => {
    test.only("nine", () => ran("nine"));
    test.skip("ten", () => ran("ten"));
  });
});
test.each([1, 2])("row", (row) => ran("row " + row));
declare(() => ran("helped"));
describe.skip("fifteen", () => {
  test("sixteen", () => ran("sixteen"));
  test("seventeen", () => ran("seventeen"));
});
[1].forEach(() => {
  test("twenty", () => ran("twenty"));
});`,
  "a.test-d.ts": `${uses("test")}test("types", () => {});`,
  "b.test.ts": `${uses("test")}test("b", () => ran("b"));`,
  "more/a.test.ts": `${uses("test")}\n\ntest("other", () => ran("other"));`,
};

async function chooses(filters, expected) {
  const run = await createProject(FILES).run(["run", "--maxWorkers=1", ...filters]);
  succeeds(run);
  same(run.ran.toSorted(), expected);
  return run;
}

const at = (...lines) => lines.map((line) => `a.test.ts:${line}`);

section("Step 6: Choose by line");

check("the test at the line runs, and the others are skipped", async () => {
  const run = await chooses(at(4), ["four"]);
  contains(run.stdout, "1 passed, 0 failed, 9 skipped");
});

check("a suite brings all its tests but the skipped, and .only counts for nothing", () =>
  chooses(at(5), ["hook", "nine", "seven"]),
);

check("each row of a table runs, and a test that a helper declares", () =>
  chooses(at(13, 14, 20), ["helped", "row 1", "row 2", "twenty"]),
);

check("a named test runs with its hooks, even if it or its suite is skipped", () =>
  chooses(at(10, 16), ["hook", "sixteen", "ten"]),
);

check("a line with no test fails the file, and is named", async () => {
  const run = await createProject(FILES).run([
    "run",
    ...at(4, 6, 99),
    "--passWithNoTests",
  ]);
  exitsWithFailure(run);
  contains(run.stdout, "No test or suite is declared at line 6 or 99");
  same(run.ran, []);
});

section("Also in this stage");

check("a line goes with other filters, a whole path and a column", async () => {
  const project = createProject(FILES);
  const whole = `${join(project.root, "a.test.ts")}:4:1`;
  const run = await project.run(["run", whole, "b.test", "--maxWorkers=1"]);
  succeeds(run);
  same(run.ran.toSorted(), ["b", "four"]);
  const listed = await project.run(["list", "--root=..", "a.test.ts:4"], {
    cwd: join(project.root, "more"),
  });
  same(listed.stdout.trim(), "more/a.test.ts > other");
});

check("a part of a path, a range and a type test are refused", async () => {
  for (const [filter, message] of [
    ["a.test:4", "a.test is not a test file"],
    ["C:\\nowhere\\a.test.ts:4", "C:\\nowhere\\a.test.ts is not a test file"],
    ["a.test.ts:4-5", "names a range"],
    ["a.test-d.ts:2", "cannot choose among the type tests"],
  ]) {
    const run = await createProject(FILES).run([
      "run",
      filter,
      "b.test",
      "--passWithNoTests",
      "--typecheck",
    ]);
    exitsWithFailure(run);
    contains(run.stderr, message);
  }
});
