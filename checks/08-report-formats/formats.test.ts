import { join } from "node:path";
import { SaxesParser } from "saxes";
import { check, contains, lacks, same, section } from "../support/check.ts";
import { createProject, exitsWithFailure, runFiles, uses } from "../support/command.ts";

const AWKWARD =
  '<a href="x">&amp; ]]> # SKIP \\ 100%, a:b\nok 9 - forged\n::warning::forged';

const project = () =>
  createProject({
    "a.test.ts": `${uses("describe, test, expect, afterAll")}describe("cart", () => {
      test("opens", () => console.log("chatter"));
      test(${JSON.stringify(AWKWARD)}, () => {
        throw new Error(${JSON.stringify(`${AWKWARD} \0 \x1b[31mred\x1b[0m \ud800`)});
      });
      test.skip("waits", () => {});
      test.todo("later");
    });
    describe("till", () => {
      afterAll(() => { throw new Error("drawer stuck"); });
      test("rings", () => {});
    });`,
    "b.test.ts": 'throw new Error("cannot load");',
  });

async function report(name) {
  const { root, run } = project();
  const result = await run(["run", `--reporter=${name}`]);
  exitsWithFailure(result);
  return { ...result, root };
}

/** Throws unless the text is well-formed XML. */
function parseXml(text) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) =>
    elements.push({ tag: name, ...attributes }),
  );
  parser.write(text).close();
  return (wanted) => elements.filter(({ tag }) => tag === wanted);
}

/** The report on one file, a.test.ts, that has this code from its second line on. */
async function reportOn(code, name) {
  const source = `${uses("describe, test, expect, afterAll")}${code}`;
  return (await runFiles({ "a.test.ts": source }, [`--reporter=${name}`])).stdout;
}

const named = (name) => `test(${JSON.stringify(name)}, () => {});`;
const throwing = (name, message) =>
  `test(${JSON.stringify(name)}, () => { throw new Error(${JSON.stringify(message)}); });`;
const resultsOf = (tap) => tap.split("\n").filter((line) => /^(not )?ok/.test(line));
const commandsOf = (log) => log.split(/[\r\n]/).filter((line) => line.startsWith("::"));

section("Step 1: Give every failure a case");

check("every test is a case, and a suite that did not fail is none", async () => {
  const code = 'describe("d", () => { test("a", () => {}); test.skip("b", () => {}); });';
  same(resultsOf(await reportOn(code, "tap")), [
    "ok 1 - a.test.ts > d > a",
    "ok 2 - a.test.ts > d > b # SKIP",
  ]);
});

check("a suite whose hook threw is a failed case", async () => {
  const code = `describe("d", () => { ${named("a")} afterAll(() => { throw new Error("stuck"); }); });`;
  same(resultsOf(await reportOn(code, "tap")), [
    "ok 1 - a.test.ts > d > a",
    "not ok 2 - a.test.ts > d",
  ]);
});

check("the errors of a file are one more case, after its tests", async () => {
  const code = `${named("a")}
    afterAll(() => { throw new Error("one"); });
    afterAll(() => { throw new Error("two"); });`;
  const tap = await reportOn(code, "tap");
  same(resultsOf(tap), ["ok 1 - a.test.ts > a", "not ok 2 - a.test.ts > a.test.ts"]);
  contains(tap, "Error: one", "Error: two");
});

section("Step 2: Write TAP");

check("tap has a plan, one line for each result, and no forged directive", async () => {
  const lines = (await report("tap")).stdout.split("\n");
  same(lines[0], "TAP version 13");
  same(
    lines.filter((line) => line.startsWith("1..")),
    ["1..7"],
  );
  const points = lines.filter((line) => /^\s*(not )?ok/.test(line));
  same(
    [points.length, points.filter((line) => line.startsWith("not ok")).length],
    [7, 3],
  );
  same(
    points.flatMap((line) => /[^\\]# (SKIP|TODO)/.exec(line)?.[1] ?? []),
    ["SKIP", "TODO"],
  );
});

check("every # and every backslash of a title is escaped, once", async () => {
  same(resultsOf(await reportOn(named("a # b \\# TODO"), "tap")), [
    String.raw`ok 1 - a.test.ts > a \# b \\\# TODO`,
  ]);
});

check("each run of line breaks in a title becomes one space", async () => {
  const code = 'test("a\\r\\nb\\n\\nc\\0d\\u2028e\\u2029\\tf", () => {});';
  same(resultsOf(await reportOn(code, "tap")), ["ok 1 - a.test.ts > a b c d e f"]);
});

check("results are numbered across files, and a failure has its details", async () => {
  const { stdout } = await report("tap");
  same(
    resultsOf(stdout).map((line) => /\d+/.exec(line)[0]),
    ["1", "2", "3", "4", "5", "6", "7"],
  );
  contains(stdout, 'b.test.ts\n  ---\n  message: "Error: cannot load"', /\n$/);
});

section("Step 3: Write XML that always parses");

check("a name comes back from an XML parser as it went in", async () => {
  const name = "<a> &amp; \"b\" 'c' ]]> \t \r \n \n é 🍵";
  same(parseXml(await reportOn(named(name), "junit"))("testcase")[0].name, name);
});

check("colour codes are dropped, and what XML forbids is replaced", async () => {
  const xml = await reportOn(named("\x1b[31mred\x1b[0m \0 \b \uFFFF"), "junit");
  same(parseXml(xml)("testcase")[0].name, "red \uFFFD \uFFFD \uFFFD");
});

check("an element's content is not escaped a second time", async () => {
  const xml = await reportOn(throwing("t", "1 < 2"), "junit");
  same(parseXml(xml)("failure").length, 1);
  contains(xml, "Error: 1 &lt; 2\n");
});

section("Step 4: Write a JUnit case");

check(
  "junit is well-formed, keeps names as text, and counts failed files and suites",
  async () => {
    const all = parseXml((await report("junit")).stdout);
    const [{ tests, failures }] = all("testsuites");
    same(
      [
        tests,
        failures,
        all("testcase").length,
        all("failure").length,
        all("skipped").length,
      ],
      ["7", "3", 7, 3, 2],
    );
    same(all("testcase").filter(({ name }) => name === `cart > ${AWKWARD}`).length, 1);
    contains(
      all("failure").map(({ message }) => message),
      "drawer stuck",
      "cannot load",
      "]]>",
    );
  },
);

check("a case has its file, its full name and its time in seconds", async () => {
  const xml = await reportOn(`describe("d", () => { ${named("t")} });`, "junit");
  const [{ classname, name, time }] = parseXml(xml)("testcase");
  same([classname, name], ["a.test.ts", "d > t"]);
  contains(time, /^\d+\.\d{3}$/);
});

check("each error is a failure element, and the totals count the case once", async () => {
  const code = 'test("t", () => { expect.soft(1).toBe(2); throw new TypeError("b"); });';
  const xml = await reportOn(code, "junit");
  const all = parseXml(xml);
  same(
    all("failure")
      .map(({ type }) => type)
      .sort(),
    ["AssertionError", "TypeError"],
  );
  contains(xml, "+ Received");
  const [{ tests, failures, errors, skipped }] = all("testsuite");
  same([tests, failures, errors, skipped], ["1", "1", "0", "0"]);
});

check("a case holds what its test printed, and a suite what its file did", async () => {
  const code = `console.log("top");
    test("t", () => { console.log("1 < 2"); console.error("bad"); });
    test("t", () => console.log("twin"));`;
  const xml = await reportOn(code, "junit");
  parseXml(xml);
  const [first, second, rest] = xml.split("</testcase>");
  contains(first, "<system-out>1 &lt; 2\n</system-out>", /<system-err>[^<]*bad\n/);
  contains(second, "<system-out>twin\n</system-out>");
  contains(rest, "<system-out>top\n</system-out>");
});

check("skipped and todo tests both count as skipped", async () => {
  const xml = await reportOn('test.skip("a", () => {}); test.todo("b");', "junit");
  same(parseXml(xml)("testsuite")[0].skipped, "2");
});

check("a long message is cut short in its attribute", async () => {
  const code = 'test("t", () => { throw new Error("x".repeat(5000)); });';
  const [{ message }] = parseXml(await reportOn(code, "junit"))("failure");
  contains(message, /^x{900,1000}(?!x)/);
});

section("Step 5: Annotate a pull request");

check("github-actions prints one command for each error, with its place", async () => {
  const { stdout } = await report("github-actions");
  const commands = stdout.split("\n").filter((line) => line.trimStart().startsWith("::"));
  same(
    commands.map((line) => line.split(" ")[0]),
    ["::error", "::error", "::error"],
  );
  const [, properties, message] = /^::error (.*?)::(.*)$/.exec(
    commands.find((line) => line.includes("forged")),
  );
  const { file, line, title } = Object.fromEntries(
    properties.split(",").map((pair) => pair.split(/=(.*)/)),
  );
  same([file.endsWith("a.test.ts"), line], [true, "5"]);
  contains(decodeURIComponent(title), AWKWARD);
  contains(decodeURIComponent(message), AWKWARD);
});

check("a property escapes colons and commas, and a message leaves them", async () => {
  const text = "a:b,c %0A\r\n";
  const [command] = commandsOf(await reportOn(throwing(text, text), "github-actions"));
  contains(command, "title=a.test.ts > a%3Ab%2Cc %250A%0D%0A", /[ ,]col=\d+/);
  contains(command, "::Error: a:b,c %250A");
});

check("an error with no frame is pinned to the top of its file", async () => {
  const [command] = commandsOf(await reportOn("", "github-actions"));
  contains(command, /file=[^,]*a\.test\.ts/, /line=1\b/, /col=1\b/);
});

check("each error of a test gets a command, on a line of its own", async () => {
  const source = `${uses("test, expect")}test("t", () => { expect.soft(1).toBe(2); expect.soft(3).toBe(4); });`;
  const { stdout } = await runFiles({ "a.test.ts": source }, [
    "--reporter=github-actions",
    "--reporter=dot",
  ]);
  same(commandsOf(stdout).length, 2);
});

section("JSON");

check("json has Vitest's shape, and is all that stdout holds", async () => {
  const { stdout, stderr, root } = await report("json");
  const json = JSON.parse(stdout);
  contains(stderr, "chatter");
  same(
    [
      json.numTotalTests,
      json.numPassedTests,
      json.numFailedTests,
      json.numPendingTests,
      json.numTodoTests,
    ],
    [5, 2, 1, 1, 1],
  );
  same([json.success, json.numTotalTestSuites, json.numFailedTestSuites], [false, 4, 4]);

  const [a, b] = json.testResults.toSorted((x, y) => x.name.localeCompare(y.name));
  same(
    [a.name, a.status, b.status, b.message],
    [join(root, "a.test.ts"), "failed", "failed", "cannot load"],
  );
  same(
    a.assertionResults.map(({ status }) => status),
    ["passed", "failed", "skipped", "todo", "passed"],
  );
  const [{ ancestorTitles, title, fullName, failureMessages }, failed] =
    a.assertionResults;
  same(
    [ancestorTitles, title, fullName, failureMessages],
    [["cart"], "opens", "cart opens", []],
  );
  same(failed.title, AWKWARD);
  contains(failed.failureMessages[0], "forged", "a.test.ts:5");
});

section("Writing to a file");

check("--outputFile takes the report, and the terminal keeps its own", async () => {
  const { run, read } = project();
  const { stdout } = await run([
    "run",
    "--reporter=default",
    "--reporter=json",
    "--outputFile=out/r.json",
  ]);
  same(JSON.parse(read("out/r.json")).numTotalTests, 5);
  contains(stdout, "2 passed");
  lacks(stdout, "numTotalTests");
});

check("several reports get a file each", async () => {
  const { run, read } = project();
  await run([
    "run",
    "--reporter=tap",
    "--reporter=junit",
    "--outputFile.tap=r.tap",
    "--outputFile.junit",
    "r.xml",
  ]);
  contains(read("r.tap"), "1..7");
  same(parseXml(read("r.xml"))("testcase").length, 7);
});

check(
  "a file that two reports would share, or that cannot be written, is refused",
  async () => {
    const { run } = project();
    const shared = await run([
      "run",
      "--reporter=tap",
      "--reporter=json",
      "--outputFile=r",
    ]);
    contains(shared.stderr, "--outputFile");
    const both = ["--outputFile.tap=r", "--outputFile.json=./r"];
    contains(
      (await run(["run", "--reporter=tap", "--reporter=json", ...both])).stderr,
      "--outputFile",
    );
    const blocked = await run([
      "run",
      "--reporter=json",
      "--outputFile=a.test.ts/r.json",
    ]);
    exitsWithFailure(blocked);
    contains(blocked.stderr, "r.json");
  },
);

check("a run that finds nothing leaves no old report behind", async () => {
  const { run, read } = createProject({ "r.json": '{ "success": true }' });
  exitsWithFailure(await run(["run", "--reporter=json", "--outputFile=r.json"]));
  lacks(read("r.json"), /"success": ?true/);
});
