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
import { createProject, exitsWithFailure, succeeds, uses } from "../support/command.ts";
import { verbatimTerminal } from "../support/machine.ts";
import { COUNTS, countsIn, file, FILES, FLAGS } from "./sample.ts";

function hasLine({ output }, parts, isWanted = true) {
  const lines = output.split("\n");
  if (lines.some((line) => parts.every((part) => line.includes(part))) === isWanted)
    return;
  throw new Mismatch(
    `${isWanted ? "A" : "No"} line with all of: ${parts.join(", ")}`,
    excerpt(output),
  );
}

section("Also in this stage");

check("a reporter of Vitest's is given the coverage before the run ends", async () => {
  const project = createProject({
    "src/size.ts": "export const size = () => 1;\nexport const unused = () => 2;",
    "a.test.ts": file("size()"),
    "theirs.ts": `export default class {
      onInit({ config }) { this.isOn = config.coverage.enabled; }
      onCoverage(map) { this.share = map.getCoverageSummary().functions.pct; }
      onTestRunEnd() { console.log("functions", this.isOn, this.share); } }`,
  });
  const run = await project.run(["run", ...FLAGS, "--reporter=./theirs.ts"]);
  contains(run.stdout, "functions true 50");
});

check(
  "the counts are the same after runs without coverage have filled the cache",
  async () => {
    const project = createProject({ ...FILES, "node_modules/.keep": "" });
    for (let run = 0; run < 2; run++) succeeds(await project.run(["run"]));
    succeeds(await project.run(["run", ...FLAGS]));
    same(countsIn(project), COUNTS);
  },
);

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

check("a pattern may be absolute, relative, a folder or a negation", async () => {
  const sources = [
    "src/a",
    "src/gen/loaded",
    "src/gen/idle",
    "src/gen/kept",
    "src/old/b",
    "lib/c",
    "lib/deep/d",
    "lib/no",
    "../shared/e",
    "../shared/skip",
  ];
  const project = createProject({
    ...Object.fromEntries(
      sources.map((name) => [`app (1)/${name}.js`, "export const n = 1;"]),
    ),
    "app (1)/a.test.ts": `${uses("test")} import "./src/gen/loaded.js"; test("t", () => {});`,
  });
  const root = `${project.root}/app (1)`;
  const coverage = {
    reporter: "json",
    reportsDirectory: "../coverage",
    include: [`${root}/src`, "../app (1)/lib/*", "!lib/no.js", "../shared/"],
    exclude: [`${root}/src/gen/**`, "!src/gen/kept.js", "./src/old/", "**/skip.js"],
    thresholds: { [`${root}/lib/**`]: { lines: 0 } },
  };
  const test = { include: ["*.test.ts", "!slow.test.ts"], coverage };
  project.write(
    "app (1)/runlet.config.ts",
    `export default ${JSON.stringify({ test })};`,
  );
  succeeds(await project.run(["run", "--coverage"], { cwd: root }));
  same(
    countsIn(project)
      .map(({ name }) => name)
      .sort(),
    ["a.js", "c.js", "e.js", "kept.js"],
  );
});

check("a file that cannot be measured fails the run, after its summary", async () => {
  const project = createProject({ ...FILES, "src/broken.ts": "export const = ;" });
  const run = await project.run(["run", ...FLAGS]);
  exitsWithFailure(run);
  contains(run.output, "2 passed", "broken.ts");
});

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
