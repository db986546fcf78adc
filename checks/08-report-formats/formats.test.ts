import { join } from "node:path";
import { SaxesParser } from "saxes";
import { check, contains, lacks, same, section } from "../support/check.ts";
import { createProject, exitsWithFailure, uses } from "../support/command.ts";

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

section("JUnit XML");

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

section("TAP");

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

section("GitHub annotations");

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
    const named = ["--outputFile.tap=r", "--outputFile.json=./r"];
    contains(
      (await run(["run", "--reporter=tap", "--reporter=json", ...named])).stderr,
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
