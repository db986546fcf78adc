import { check, contains, same, section } from "../support/check.ts";
import { createProject, succeeds, succeedsQuietly, uses } from "../support/command.ts";
import { COUNTS, countsIn, FILES, FLAGS } from "./sample.ts";

const JSON_RUN = ["run", "--maxWorkers=1", "--coverage", "--coverage.reporter=json"];
const calling = (code) =>
  `${uses("test")} import { f } from "./f.ts"; test("t", () => { ${code} });`;

/** The points of a file with these lines, each as the first line of its text. */
async function pointsOf(...lines) {
  const project = createProject({
    "f.ts": lines.join("\n"),
    "a.test.ts": `${uses("test")} test("t", () => {});`,
  });
  succeeds(await project.run([...JSON_RUN, "--coverage.include=f.ts"]));
  const [{ statementMap, fnMap, branchMap }] = Object.values(
    JSON.parse(project.read("coverage/coverage-final.json")),
  );
  const text = ({ start, end }) =>
    lines[start.line - 1]?.slice(
      start.column,
      end.line === start.line ? end.column : undefined,
    );
  return {
    statements: Object.values(statementMap).map(text),
    functions: Object.values(fnMap).map(({ name }) => name),
    branches: Object.values(branchMap).map(({ type, locations }) => [
      type,
      ...locations.map(text),
    ]),
  };
}

section("Step 1: Read the engine's counters");

check(
  "each call and each block is counted, in the modules that we compiled",
  async () => {
    const project = createProject({
      "f.ts":
        "export function f(n) {\n  if (n < 0) {\n    return 0;\n  }\n  return n;\n}",
      "other.js": "globalThis.other = 1;",
      "a.test.ts": calling("f(1); f(2); f(-1);"),
      "b.test.ts": calling(`f(3);
      const filename = process.getBuiltinModule("node:path").resolve("other.js");
      process.getBuiltinModule("node:vm").runInThisContext("(function () { return 1; })()", { filename });`),
    });
    succeeds(await project.run(JSON_RUN));
    same(countsIn(project), [
      { name: "f.ts", statements: "2:4 3:1 5:3", functions: [4], branches: [[1, 3]] },
    ]);
  },
);

section("Step 2: Find the points");

check("statements, values and functions are found, parents first", async () => {
  same(
    await pointsOf(
      '"use strict";',
      "const a = 1, twice = (n) => n * 2;",
      "let empty;;",
      "class Box { size = 3; bare; open() { return a; } }",
      "const block = () => { go(function () {}); };",
      "function over(n: 1): void;",
      "function over(n) {}",
      "abstract class Shape { abstract area(): number; }",
      "declare const version = 7;",
      "/* v8 ignore next */",
      "function hidden() { return 4; }",
      "/* v8 ignore else */",
      "if (a) yes(); else no();",
    ),
    {
      statements: [
        "1",
        "(n) => n * 2",
        "n * 2",
        "3",
        "return a;",
        "() => { go(function () {}); }",
        "go(function () {});",
        "if (a) yes(); else no();",
        "yes();",
      ],
      functions: ["twice", "open", "block", "(anonymous_3)", "over"],
      branches: [["if", "yes();"]],
    },
  );
});

section("Step 3: Find the branches");

check("each kind of branch has its arms", async () => {
  const { branches } = await pointsOf(
    "if (a) b(); else c();",
    "x = a ? 1 : 2;",
    "switch (a) { case 1: b(); default: c(); }",
    "function f(n = 5) {}",
    "x = a && b || c && (d ?? e);",
  );
  same(branches, [
    ["if", "b();", "c();"],
    ["cond-expr", "1", "2"],
    ["switch", "case 1: b();", "default: c();"],
    ["default-arg", "5"],
    ["binary-expr", "a", "b", "c", "d", "e"],
  ]);
});

check("a missing else ran whenever the first arm did not", async () => {
  const project = createProject({
    "f.ts": "export function f(n) { if (n < 0) { n = 0; } }",
    "a.test.ts": calling("f(1); f(2); f(-1);"),
  });
  succeeds(await project.run(JSON_RUN));
  same(countsIn(project)[0].branches, [[1, 2]]);
});

section("Step 4: Follow a point into the compiled code");

check("lines count from 1, and columns from 0", async () => {
  same((await pointsOf("a();", "", "b(); c();", "  d();")).statements, [
    "a();",
    "b();",
    "c();",
    "d();",
  ]);
});

check(
  "a point is followed past types, and past a line that leaves no trace",
  async () => {
    const project = createProject({
      "f.ts": [
        "interface Box {\n  size: number;\n}",
        "export function f(n: number): number {",
        "  if (n < 0) { return 0; }",
        "  const size = <\n    number\n  >n;",
        "  return size;",
        "}",
      ].join("\n"),
      "a.test.ts": calling("f(1); f(2); f(-1);"),
    });
    succeeds(await project.run(JSON_RUN));
    same(countsIn(project)[0].statements, "5:3 5:1 6:2 9:2");
  },
);

check("JSX and odd line ends do not move a count", async () => {
  const project = createProject({
    "tsconfig.json": `{ "compilerOptions": { "jsx": "react", "jsxFactory": "String" } }`,
    "view.tsx": [
      'export const odd = ["a\u2028b", `c\u2029d`]; /* \r */',
      "export function unused() { return 1; }",
      "export function view(x) { return <p>{x ? <i /> : <u />}</p>; }",
    ].join("\n"),
    "auto.tsx": `/** @jsxRuntime automatic */\nexport const auto = (x) => <p>{x ? <i /> : <u />}</p>;`,
    "node_modules/react/jsx-runtime.js": "exports.jsx = String;",
    "a.test.ts": `${uses("test")} import { view } from "./view.tsx"; import { auto } from "./auto.tsx";
      test("t", () => { view(0); auto(0); });`,
  });
  succeeds(await project.run(["run", "--coverage", "--coverage.reporter=json"]));
  same(countsIn(project), [
    { name: "auto.tsx", statements: "2:1 2:1", functions: [1], branches: [[0, 1]] },
    {
      name: "view.tsx",
      statements: "1:1 2:0 3:1",
      functions: [0, 1],
      branches: [[0, 1]],
    },
  ]);
});

section("Step 5: Take the innermost count");

check("a point at the very start of a range has that range's count", async () => {
  const project = createProject({
    "f.js":
      "export function f(n){if(n<0){n=0}n++;function g(){return 1}n++;return n>2?n:0}",
    "a.test.ts": calling("f(1); f(2); f(-1);").replace("f.ts", "f.js"),
  });
  succeeds(await project.run(JSON_RUN));
  same(countsIn(project), [
    {
      name: "f.js",
      statements: "1:3 1:1 1:3 1:0 1:3 1:3",
      functions: [3, 0],
      branches: [
        [1, 2],
        [2, 1],
      ],
    },
  ]);
});

check("ranges may come in any order, share a start, or end at a point", async () => {
  const lines = [2, 3, 4, 5, 6].map((line) => `line${line}();`);
  const project = createProject({
    "f.ts": ["export function f() {", ...lines, "}"].join("\n"),
    // An engine gives such ranges only now and then, so the test answers in its place.
    "a.test.ts": calling(`
      const { prototype } = process.getBuiltinModule("node:inspector/promises").Session;
      const { post } = prototype;
      prototype.post = async function (...args) {
        const reply = await post.apply(this, args);
        const script = reply?.result?.find(({ url }) => url.endsWith("f.ts"));
        if (!script) return reply;
        const own = script.functions.find(({ ranges }) => ranges[0].endOffset - ranges[0].startOffset === String(f).length);
        const at = (line) => own.ranges[0].startOffset + String(f).indexOf("line" + line);
        const ranges = [[2, 3, 1], [4, 5, 2], [4, 5, 3], [2, 6, 4]].map(
          ([from, to, count]) => ({ startOffset: at(from), endOffset: at(to), count }),
        );
        return { result: [{ ...script, functions: [{ ...own, ranges }] }] };
      };`),
  });
  succeeds(await project.run(JSON_RUN));
  same(countsIn(project)[0].statements, "2:1 3:4 4:3 5:4 6:0");
});

check(
  "counts are on the original lines, summed over the files of a reused worker",
  async () => {
    const project = createProject(FILES);
    const reports = ["text", "json", "lcov"].map((name) => `--coverage.reporter=${name}`);
    const run = await project.run(["run", "--maxWorkers=1", ...FLAGS, ...reports]);
    succeedsQuietly(run);
    same(countsIn(project), COUNTS);
    contains(run.stdout, /size\.ts .* 9/);
    contains(project.read("coverage/lcov.info"), "DA:5,2");
    contains(project.read("coverage/lcov-report/index.html"), "never.ts");
  },
);
