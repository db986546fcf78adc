import { cpSync, readFileSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { check, checkWith, contains, lacks, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  succeedsQuietly,
  uses,
} from "../support/command.ts";
import { diskThatIgnoresCase } from "../support/machine.ts";

const file = (name, body = "") =>
  `${uses("test")} test("${name}", () => { ran("${name}"); ${body} });`;
const FILES = {
  "a.test.ts": file("a", `console.log("from a")`),
  "b.test.ts": file("b", `throw new Error("from b")`),
  "c.test.ts": file("c"),
};

/** The merge names what is wrong, and reports on no test. */
function refuses(run, cause) {
  exitsWithFailure(run);
  contains(run.output, cause);
  lacks(run.output, /\d+ passed/);
}

section("Merging the shards");

check(
  "shards cover each file once, and merge elsewhere only if each is there once",
  async () => {
    const [project, elsewhere] = [createProject(FILES), createProject(FILES)];
    const ran = [];
    for (const index of [1, 2])
      ran.push((await project.run(["run", `--shard=${index}/2`, "--reporter=blob"])).ran);
    same(
      [ran.flat().sort(), ran.map(({ length }) => length).sort()],
      [
        ["a", "b", "c"],
        [1, 2],
      ],
    );

    const folder = join(elsewhere.root, ".vitest", "blob");
    cpSync(join(project.root, ".vitest", "blob"), folder, { recursive: true });
    renameSync(project.root, `${project.root}-gone`);
    const merge = async () => {
      const run = await elsewhere.run(["--merge-reports"]);
      same(run.ran, []);
      return run;
    };
    const whole = await merge();
    exitsWithFailure(whole);
    contains(whole.output, "2 passed, 1 failed", "from a", 'throw new Error("from b")');
    cpSync(join(folder, "blob-1-2.json"), join(folder, "copy.json"));
    refuses(await merge(), "1/2");
    rmSync(join(folder, "copy.json"));
    rmSync(join(folder, "blob-2-2.json"));
    refuses(await merge(), "2/2");
  },
);

check(
  "a blob of version 1 can be merged, and one that is newer or damaged is refused",
  async () => {
    const stored = readFileSync(join(import.meta.dirname, "blob-version-1.json"), "utf8");
    const merge = (text) =>
      createProject({ "in/one.json": text }).run(["--merge-reports", "in"]);
    contains((await merge(stored)).output, "1 passed, 1 failed", "hello", "too dear");
    refuses(await merge(stored.replace(/"version": ?1/, '"version":9876')), "9876");
    refuses(await merge(""), "one.json");
  },
);

check(
  "a shard that fails outside its tests leaves no passing blob to merge",
  async () => {
    const config = `export default { test: { reporters: ["blob"], outputFile: "out/1.json" } };`;
    const project = createProject({
      "runlet.config.ts": config,
      "a.test.ts": file("a"),
      "leak.ts": "export function teardown() { throw 1; }",
    });
    const shard = (...more) => project.run(["run", ...more, "--shard", "1/1"]);
    succeeds(await shard());
    const blob = project.read("out/1.json");
    async function leavesNoBlob(...flags) {
      project.write("out/1.json", blob);
      exitsWithFailure(await shard(...flags));
      same(project.read("out/1.json"), "");
    }
    exitsWithFailure(await shard("--globalSetup=leak.ts"));
    const merge = await project.run(["--merge-reports", "out", "--reporter=default"]);
    exitsWithFailure(merge);
    contains(merge.output, "leak.ts");
    await leavesNoBlob("--no-such-flag");
    project.write("runlet.config.ts", "throw 1;");
    await leavesNoBlob();
  },
);

check("a blob from other code is refused, with or without a checkout", async () => {
  const project = createProject({
    "tax.ts": "export const rate = 1;\n",
    "a.test.ts": `import "./tax.ts"; ${file("a")}`,
    "b.test.ts": file("b"),
  });
  const shard = (part) => project.run(["run", `--shard=${part}`, "--reporter=blob"]);
  await Promise.all([shard("1/2"), shard("2/2")]);
  project.write("tax.ts", "export const rate = 1;\r\n");
  succeeds(await project.run(["--merge-reports"]));
  project.write("tax.ts", "export const rate = 2;\n");
  refuses(await project.run(["--merge-reports"]), "tax.ts");
  await shard("2/2");
  const folder = join(project.root, ".vitest", "blob");
  refuses(await createProject({}).run(["--merge-reports", folder]), "tax.ts");
});

check("a shard that cannot exist is an error", async () => {
  const run = await runFiles(FILES, ["--shard=3/2"]);
  exitsWithFailure(run);
  contains(run.output, "3/2");
});

check("a merge calls the hooks of a reporter of Vitest's", async () => {
  const project = createProject({
    ...FILES,
    "theirs.ts": `export default class { seen = [];
      onTestRunStart(specs) { this.seen.push(specs.length); }
      onUserConsoleLog({ content }) { this.seen.push(content.trim()); }
      onTestCaseResult(test) { this.seen.push(test.name + ":" + test.result().state); }
      onTestRunEnd(modules, errors, reason) { console.log([...this.seen, reason].join()); } }`,
  });
  await project.run(["run", "--reporter=blob"]);
  const { stdout } = await project.run(["--merge-reports", "--reporter=./theirs.ts"]);
  same(stdout.trim(), "3,from a,a:passed,b:failed,c:passed,failed");
});

section("Naming the changes");

check("related takes a folder, and refuses a name that does not exist", async () => {
  const project = createProject({
    ...FILES,
    "lib/tax.ts": "",
    "c.test.ts": `import "./lib/tax"; ${file("c")}`,
  });
  same((await project.run(["related", "lib"])).ran, ["c"]);
  exitsWithFailure(await project.run(["related", "lib/tux.ts"]));
});

checkWith(
  diskThatIgnoresCase(),
  "related knows a file, a root or a drive in the other case",
  async () => {
    const { root, run } = createProject({
      "sum.js": "",
      "a.test.ts": `import "./sum.js"; ${file("a")}`,
      "b.test.ts": file("b"),
    });
    const parent = dirname(root).replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
    const other = join(parent, basename(root).toUpperCase());
    same((await run(["related", "Sum.js"])).ran, ["a"]);
    same((await run(["related", join(other, "sum.js")])).ran, ["a"]);
    same((await run(["related", join(root, "sum.js"), "--root", other])).ran, ["a"]);
    same((await run(["related", join(root, "sum.js")], { cwd: other })).ran, ["a"]);
  },
);

section("Listing");

check("list names the tests that would run, and runs and changes nothing", async () => {
  const snap = "// Vitest Snapshot v1\n\nexports[`s > one 1`] = `1`;\n";
  const project = createProject({
    "a.test.ts": `${uses("test, describe, beforeAll")} beforeAll(() => ran("hook"));
      describe("s", () => { test("one", () => ran("one")); test.skip("two", () => {}); });`,
    "__snapshots__/a.test.ts.snap": snap,
  });
  const run = await project.run(["list", "-u"]);
  same(
    [run.stdout, run.ran, project.read("__snapshots__/a.test.ts.snap")],
    ["a.test.ts > s > one\n", [], snap],
  );
  project.write("b.test.ts", "throw new Error('broken');");
  same((await project.run(["list", "--filesOnly"])).stdout, "a.test.ts\nb.test.ts\n");
  exitsWithFailure(await project.run(["list", "--json=out.json"]));
  same(JSON.parse(project.read("out.json"))[0].name, "s > one");
});

section("Measuring");

check(
  "bench runs only benchmark files, compares within a suite, and fails on an error",
  async () => {
    const project = createProject({
      "a.test.ts": `${uses("bench")} ran("test"); bench("misplaced", () => {});`,
      "a.bench.ts": `${uses("bench, describe")} const few = { time: 0, iterations: 5, warmupTime: 0, warmupIterations: 1 };
      describe("naps", () => {
        bench("long", () => new Promise((done) => setTimeout(done, 20)), few);
        bench("none", () => {}, few);
        bench("never", () => {}, { ...few, iterations: 0 });
        bench("throws", () => { throw new Error("no figure"); }, few);
      });`,
    });
    const run = await project.run(["bench"]);
    exitsWithFailure(run);
    same(run.ran, []);
    contains(
      run.output,
      /none.*±.*fastest\n.*long.*±/,
      "no figure",
      "2 passed, 2 failed",
    );
    contains((await project.run(["run"])).output, "runlet bench");
  },
);

check("measuring makes the runtime warn of nothing", async () => {
  const project = createProject({
    "a.bench.ts": `${uses("bench")} bench("b", () => {}, { time: 0, warmupTime: 0 });`,
  });
  succeedsQuietly(await project.run(["bench"]));
});
