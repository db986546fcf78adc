import { check, contains, fails, failsLater, same, section } from "../support/check.ts";
import { runlet, skipTime } from "../support/runner.ts";
import { runAgain, runScript, sleep } from "../support/script.ts";

const { describe, suite, test, beforeAll, clearTests } = runlet;
const pass = () => {};
const fail = () => Promise.reject(new Error("meant to fail"));
const namesOf = ({ summary }) => summary.results.map(({ name }) => name);

section("Step 1: Build the tree");

check("a result is named after the suites around its test", async () => {
  const run = await runScript(() => {
    describe("cart", () => {
      suite("empty", () => test("is free", pass));
      test("adds", pass);
    });
    test("alone", pass);
  });
  same(namesOf(run), ["cart > empty > is free", "cart > adds", "alone"]);
});

check("describe callbacks run after the file, and before any test", async () => {
  const order = [];
  await runScript(() => {
    test("first", () => void order.push("test"));
    describe("outer", () => {
      describe("inner", () => {
        order.push("inner");
        test("x", pass);
      });
      order.push("outer");
    });
    order.push("file");
  });
  same(order, ["file", "outer", "inner", "test"]);
});

check("an async describe keeps its tests", async () => {
  const run = await runScript(() => {
    describe("slow", async () => {
      await sleep(5);
      test("a", pass);
    });
    describe("quick", () => test("b", pass));
  });
  same(namesOf(run), ["slow > a", "quick > b"]);
});

check("a second run does not repeat a suite's tests", async () => {
  await runScript(() => describe("once", () => test("a", pass)));
  same(namesOf(await runAgain()), ["once > a"]);
});

check("hooks keep their order, and a second run does not repeat them", async () => {
  const order = [];
  await runScript(() =>
    describe("suite", () => {
      beforeAll(() => void order.push("first"));
      beforeAll(() => void order.push("second"));
      test("t", pass);
    }),
  );
  await runAgain();
  same(order, ["first", "second", "first", "second"]);
});

check("a test and a suite keep the options that they were given", async () => {
  const { statuses } = await runScript(() => {
    test("test", { skip: true }, fail);
    describe("suite", { skip: true }, () => test("inside", fail));
  });
  same(statuses, ["skipped", "skipped"]);
});

check("runTests() rejects when a describe callback throws", async () => {
  const error = await failsLater(() => runScript(() => describe("broken", fail)));
  contains(error.message, "meant to fail");
});

check("declaring anything inside a test fails that test", async () => {
  const { statuses } = await runScript(() => {
    test("test", () => test("inner", pass));
    test("suite", () => describe("inner", pass));
    test("hook", () => beforeAll(pass));
  });
  same(statuses, ["failed", "failed", "failed"]);
});

section("Step 2: Walk the tree");

check("a test with errors has failed, and its errors are reported", async () => {
  const { statuses, summary } = await runScript(() => {
    test("bad", fail);
    describe("suite", () => test("good", pass));
  });
  same(statuses, ["failed", "passed"]);
  contains(summary.results[0].error.message, "meant to fail");
});

check("a test's duration is the time that it took, in milliseconds", async () => {
  const tasks = [];
  await runScript(() => {
    for (const minutes of [2, 1])
      test("slow", { timeout: 0 }, ({ task }) => {
        tasks.push(task);
        skipTime(minutes * 60_000);
      });
  });
  const minutesOf = ({ result }) => Math.round(result.duration / 60_000);
  same(tasks.map(minutesOf), [2, 1]);
});

check("a task that is left out is reported once, as skipped or as todo", async () => {
  const { statuses } = await runScript(() => {
    test.skip("skip", fail);
    test.todo("todo", fail);
    test("runs", pass);
  });
  same(statuses, ["skipped", "todo", "passed"]);
});

check("every test of a skipped suite is reported, however deep", async () => {
  const run = await runScript(() => {
    describe.skip("a", () => {
      describe("b", () => test("c", fail));
      test("d", fail);
    });
  });
  same(namesOf(run), ["a > b > c", "a > d"]);
});

section("Step 4: Run a suite");

check("a suite with nothing in it fails", async () => {
  same((await runScript(() => describe("empty", pass))).summary.failed, 1);
});

check("a file with no tests does not fail as an empty suite", async () => {
  same((await runScript(pass)).summary.failed, 0);
});

check("a suite's tasks run one at a time", async () => {
  const order = [];
  await runScript(() => {
    test("slow", () => sleep(5).then(() => order.push("slow")));
    test("quick", () => order.push("quick"));
  });
  same(order, ["slow", "quick"]);
});

section("Step 5: Plan what runs");

check("skip, todo, skipIf and runIf keep a test from running", async () => {
  const { statuses, summary } = await runScript(() => {
    test.skip("skip", fail);
    test("option", { skip: true }, fail);
    test.todo("todo");
    test("no function");
    test.skipIf(1)("skipIf", fail);
    test.runIf(0)("runIf", fail);
    test.skipIf(0)("runs", pass);
    test.runIf(1)("runs", pass);
  });
  same(statuses, [
    "skipped",
    "skipped",
    "todo",
    "todo",
    "skipped",
    "skipped",
    "passed",
    "passed",
  ]);
  same([summary.total, summary.passed, summary.failed], [8, 2, 0]);
});

check("a suite hands skip and todo down", async () => {
  const { statuses } = await runScript(() => {
    describe.skip("a", () => describe("b", () => test("c", fail)));
    describe.todo("d", () => test("e", fail));
    describe.todo("no function");
    describe.skip("f", () => test.todo("keeps its own"));
  });
  same(statuses, ["skipped", "todo", "todo"]);
});

check("only skips everything else, and the innermost only wins", async () => {
  const { statuses } = await runScript(() => {
    test("outside", fail);
    describe("holds one", () => {
      test.only("chosen", pass);
      test("beside it", fail);
    });
    describe.only("whole", () => {
      describe("nested", () => test("runs", pass));
      test.skip("still skipped", fail);
    });
    describe.only("narrowed", () => {
      test("left out", fail);
      test.only("chosen", pass);
    });
    describe("holds none", () => test("left out", fail));
  });
  same(statuses, [
    "skipped",
    "passed",
    "skipped",
    "passed",
    "skipped",
    "skipped",
    "passed",
    "skipped",
  ]);
});

check("an only is found at any depth", async () => {
  const { statuses } = await runScript(() => {
    test("outside", fail);
    describe("a", () => describe("b", () => test.only("deep", pass)));
  });
  same(statuses, ["skipped", "passed"]);
});

check("only beats skip on one test, and todo beats being left out", async () => {
  const { statuses } = await runScript(() => {
    test.skip.only("both", pass);
    test.todo("later");
    test.skip.todo("skip comes first");
  });
  same(statuses, ["passed", "todo", "skipped"]);
});

check("an empty suite is not planned away", async () => {
  same((await runScript(() => describe("empty", pass))).statuses, ["failed"]);
});

section("Also in this stage");

check("arguments that make no sense are refused", () => {
  clearTests();
  contains(fails(() => test("typo", { timout: 5 }, pass)).message, "timout");
  fails(() => test("options last", pass, { timeout: 5 }));
  fails(() => test("no function", "text"));
  fails(() => test("timeout as text", pass, "50"));
});

check("a function lends its name", async () => {
  same(namesOf(await runScript(() => describe(Map, () => test(parseInt, pass)))), [
    "Map > parseInt",
  ]);
});

check("each spreads array rows, and for passes a row whole", async () => {
  const calls = [];
  const note = (...args) => void calls.push(args);
  await runScript(() => {
    test.each([[1, 2]])("arrays", note);
    test.each([{ a: 1 }, [2]])("mixed", note);
    test.for([[1, 2]])("for", (row, { task }) => note(row, task.name));
    test.each`
      size   | cost
      ${"S"} | ${3}
      ${"L"} | ${5}
    `("template", note);
    describe.each([[7, 8]])("suite", (a, b) => test("inside", () => note(a, b)));
    describe.for([[7, 8]])("suite", (...all) => test("inside", () => note(...all)));
  });
  same(calls, [
    [1, 2],
    [{ a: 1 }],
    [[2]],
    [[1, 2], "for"],
    [{ size: "S", cost: 3 }],
    [{ size: "L", cost: 5 }],
    [7, 8],
    [[7, 8]],
  ]);
});

check("fails turns a verdict round", async () => {
  const { statuses } = await runScript(() => {
    test.fails("fails", fail);
    test.fails("passes", pass);
    test.skip.fails("chained", pass);
  });
  same(statuses, ["passed", "failed", "skipped"]);
});

check("titles fill their placeholders", async () => {
  const run = await runScript(() => {
    test.each([["a", 2.9, "3", 1.5, { on: true }]])("%s %i %d %f %j", pass);
    test.each(["x", "y"])("%# is number %$: %s", pass);
    test.each([["first", "spare"]])("100%% %s", pass);
    test.each([{ pet: { legs: 4 }, gap: null }])("$pet.legs legs, $gap", pass);
    test.for([["north", 90]])("$0 turns $1", pass);
    test.each([5])("$price stays", pass);
  });
  same(namesOf(run), [
    'a 2 3 1.5 {"on":true}',
    "0 is number 1: x",
    "1 is number 2: y",
    "100% first",
    "4 legs, null",
    "north turns 90",
    "$price stays",
  ]);
});

check("objects in a title are spelled as Vitest spells them", async () => {
  const run = await runScript(() => {
    test.each([[{ a: 1, b: ["x"] }, new Set([1])]])("%s %o", pass);
    test.each([{ long: "x".repeat(60) }])("$long", pass);
    test.each([[Array.from({ length: 50 }, (_, n) => n)]])("%o", pass);
  });
  same(namesOf(run), [
    "{ a: 1, b: [ 'x' ] } Set { 1 }",
    `${"x".repeat(39)}…`,
    "[ 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, …(40) ]",
  ]);
});

check("a value in a title is never read as a placeholder", async () => {
  const run = await runScript(() => {
    test.each([["%s $1", "b"]])("%s then %s", pass);
    test.each([{ sound: "$& %#" }])("says $sound", pass);
  });
  same(namesOf(run), ["%s $1 then b", "says $& %#"]);
});

check("a table keeps the chain's flags, and must be whole", async () => {
  same((await runScript(() => test.skip.each([1, 2])("%i", fail))).statuses, [
    "skipped",
    "skipped",
  ]);
  fails(() => test.each(undefined)("no rows", pass));
  fails(() =>
    test.each`
      a    | b
      ${1} | ${2}
      ${3}
    `("ragged", pass),
  );
});
