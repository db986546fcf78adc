import { basename } from "node:path";
import {
  check,
  checkWith,
  contains,
  excerpt,
  lacks,
  Mismatch,
  same,
  section,
} from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  succeeds,
  succeedsQuietly,
  uses,
} from "../support/command.ts";
import { verbatimTerminal } from "../support/machine.ts";

const file = (call) =>
  `${uses("test")} import { size } from "./src/size.ts"; test("t", () => { ${call} });`;
const FILES = {
  "src/size.ts": [
    "interface Box { label: 'é😀' }",
    "export const size = (n: number): string => {",
    "  if (n < 0) throw new Error('negative');",
    "  if (n > 9) {",
    "    return 'large';",
    "  }",
    "  return n === 0 ? 'none' : 'small';",
    "};",
    "export function unused(): void { size(1); }",
    "/* v8 ignore next */",
    "export function ignored(): void { size(2); }",
  ].join("\n"),
  "src/never.ts": "export const never = 1;",
  "src/skipped.ts": "export const skipped = 1;",
  "a.test.ts": file("size(10); size(10);"),
  "b.test.ts": file("size(1);"),
};
const FLAGS = [
  "--coverage",
  "--coverage.include=src",
  "--coverage.exclude=**/skipped.ts",
];

function countsIn(project) {
  const entries = Object.values(JSON.parse(project.read("coverage/coverage-final.json")));
  return entries.map(({ path, s, f, b, statementMap }) => ({
    name: basename(path),
    statements: Object.keys(s)
      .map((key) => `${statementMap[key].start.line}:${s[key]}`)
      .join(" "),
    functions: Object.values(f),
    branches: Object.values(b),
  }));
}

function hasLine({ output }, parts, isWanted = true) {
  const lines = output.split("\n");
  if (lines.some((line) => parts.every((part) => line.includes(part))) === isWanted)
    return;
  throw new Mismatch(
    `${isWanted ? "A" : "No"} line with all of: ${parts.join(", ")}`,
    excerpt(output),
  );
}

const COUNTS = [
  { name: "never.ts", statements: "1:0", functions: [], branches: [] },
  {
    name: "size.ts",
    statements: "2:2 3:3 3:0 4:3 5:2 7:1 9:0",
    functions: [3, 0],
    branches: [
      [0, 3],
      [2, 1],
      [0, 1],
    ],
  },
];

section("From ranges to points");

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

section("Which files");

check("a file that is both included and loaded counts once", async () => {
  const project = createProject({
    "src/size.ts": "export const size = () => 1;",
    "a.test.ts": file("size()"),
  });
  const run = await project.run(["run", ...FLAGS, "--coverage.thresholds.100"]);
  same(
    countsIn(project).map(({ name }) => name),
    ["size.ts"],
  );
  succeeds(run);
});

check(
  "include finds every unloaded file, from the root of the chosen project",
  async () => {
    const project = createProject({
      "runlet.config.ts": `export default { test: { projects: ["a", "b"] } };`,
      "a/a.test.ts": `${uses("test")} test("t", () => {});`,
      "a/src/.server/db.ts": "export const db = 1;",
      "a/src/old.js": "export const old = <p />;",
      "a/src/vite-dev.config.ts": "export const dev = 1;",
      "a/src/vite.config.ts": "export default {};",
      "b/b.test.ts": "",
      "b/src/other.ts": "export const other = 1;",
    });
    succeeds(await project.run(["run", "--project=a", ...FLAGS]));
    same(
      countsIn(project)
        .map(({ name }) => name)
        .sort(),
      ["db.ts", "old.js", "vite-dev.config.ts"],
    );
  },
);

check("a file that cannot be measured fails the run, after its summary", async () => {
  const project = createProject({ ...FILES, "src/broken.ts": "export const = ;" });
  const run = await project.run(["run", ...FLAGS]);
  exitsWithFailure(run);
  contains(run.output, "2 passed", "broken.ts");
});

section("Thresholds and reports");

check(
  "shards are judged together, and a threshold that is missed fails the run",
  async () => {
    const project = createProject(FILES);
    const flags = [
      ...FLAGS,
      "--coverage.reporter=json",
      "--coverage.thresholds.functions=50",
    ];
    for (const shard of ["1/2", "2/2"])
      succeeds(
        await project.run([
          "run",
          `--shard=${shard}`,
          "--reporter=blob",
          ...flags,
          "--coverage.thresholds.lines=99",
        ]),
      );
    succeeds(await project.run(["--merge-reports", ...flags]));
    same(countsIn(project), COUNTS);
    const strict = await project.run([
      "--merge-reports",
      ...flags,
      "--coverage.thresholds.branches=70",
    ]);
    exitsWithFailure(strict);
    hasLine(strict, ["branches", "66.66", "70"]);
  },
);

check(
  "a misspelt threshold, or an include that finds nothing, is not a pass",
  async () => {
    const project = createProject(FILES);
    for (const flag of ["--coverage.thresholds.line=1", "--coverage.include=scr"])
      exitsWithFailure(await project.run(["run", "--coverage", flag]));
  },
);

check("perFile may have limits of its own, or belong to a glob", async () => {
  const thresholds = {
    perFile: { lines: 10 },
    "src/s*": { perFile: true, functions: 60 },
    "absent/**": { lines: 1 },
  };
  const project = createProject({
    ...FILES,
    "runlet.config.ts": `export default ${JSON.stringify({ test: { coverage: { thresholds } } })};`,
  });
  const run = await project.run(["run", "--coverage.thresholds.100", ...FLAGS]);
  exitsWithFailure(run);
  hasLine(run, ["lines", "never.ts", "10"]);
  hasLine(run, ["functions", "size.ts", "60"]);
  // The limit of 100 is for all the files together, and not for each.
  hasLine(run, ["statements", "62.5", "100"]);
  hasLine(run, ["statements", "never.ts"], false);
  contains(run.output, "absent/**");
});

checkWith(await verbatimTerminal(), "NO_COLOR holds for the table too", async () => {
  const run = await createProject(FILES).run(
    ["run", "--coverage.thresholds.100", ...FLAGS],
    {
      isTerminal: true,
      env: { NO_COLOR: "1" },
    },
  );
  contains(run.output, "size.ts", "62.5");
  lacks(run.output, /\[\d+(;\d+)*m/);
});

check("quitting a watch after a missed threshold is a failure", async () => {
  const project = createProject({ ...FILES, "a.test.ts": file("size(1)") });
  const run = await project.run(
    ["--watch", "a.test", "--coverage", "--coverage.thresholds.lines=100"],
    {
      drive: ({ settle, type }) => settle().then(() => type("q")),
    },
  );
  exitsWithFailure(run);
  contains(run.output, "1 passed, 0 failed");
  hasLine(run, ["lines", "100"]);
});
