import { check, checkWith, contains, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../support/command.ts";
import { IS_WINDOWS, isGone, processTrees, signals } from "../support/machine.ts";

const file = (body) =>
  `${uses("test, expect")} test("the test", async () => { ${body} });`;

const SERVER = `require("node:fs").appendFileSync(process.env.RAN_LOG, process.pid + "\\n");
  console.log("up"); setTimeout(() => {}, 60000);`;

/** Two files start a server. One then forgets it, and one gets stuck. */
async function leavesNoServer(spawnArguments) {
  const start = `${uses("test")} import { spawn } from "node:child_process";
    test("starts", () => new Promise((done) => spawn(${spawnArguments}).stdout.once("data", done)), 15000);`;
  const { ran } = await runFiles({
    "server.cjs": SERVER,
    "forgets.test.ts": start,
    "stuck.test.ts": `${start} test("spins", () => { for (;;); }, 50);`,
  });
  same(await Promise.all(ran.map(Number).map(isGone)), [true, true]);
}

section("The pool");

check("two workers run two files at once, and each knows its slot", async () => {
  const meet = (mine, theirs) =>
    file(`const fs = await import("node:fs"); fs.writeFileSync("${mine}", ""); ran(process.env.VITEST_POOL_ID);
      await expect.poll(() => fs.existsSync("${theirs}"), { timeout: 4000 }).toBe(true);`);
  const files = { "a.test.ts": meet("a", "b"), "b.test.ts": meet("b", "a") };
  const run = await runFiles(files, ["--maxWorkers=2"]);
  succeeds(run);
  same(run.ran.sort(), ["1", "2"]);
});

check("files share globals and modules only with --no-isolate", async () => {
  const count = file(
    `ran([(await import("./ids.ts")).next(), globalThis.n = (globalThis.n ?? 0) + 1])`,
  );
  const project = createProject({
    "ids.ts": "let id = 0; export const next = () => ++id;",
    "a.test.ts": count,
    "b.test.ts": count,
  });
  same((await project.run(["run", "--maxWorkers=1"])).ran, ["1,1", "1,1"]);
  same((await project.run(["run", "--no-file-parallelism", "--no-isolate"])).ran, [
    "1,1",
    "2,2",
  ]);
  contains((await project.run(["run", "--maxWorkers=0"])).output, "maxWorkers");
});

section("Longest first");

check("the largest file goes first, and on the next run the slowest", async () => {
  const project = createProject({
    "a.test.ts": file(
      `ran("slow"); await new Promise((done) => setTimeout(done, 2 * (Date.now() - process.env.BEGAN)));`,
    ),
    "b.test.ts": file(`ran("large"); /* ${"x".repeat(500)} */`),
  });
  // It outlasts all that came before it, however busy the machine is.
  const env = { BEGAN: String(Date.now()) };
  same((await project.run(["run", "--maxWorkers=1"], { env })).ran, ["large", "slow"]);
  same((await project.run(["run", "--maxWorkers=1"])).ran, ["slow", "large"]);
});

section("The host's end");

check(
  "an endless loop or a killed worker fails its file by name, and the others run",
  async () => {
    const run = await runFiles(
      {
        "loop.test.ts": `${uses("test")} test("before", () => {}); test("spins", () => { for (;;); }, 50);`,
        "killed.test.ts": file(
          `process.kill(process.pid, "SIGKILL"); await new Promise((done) => setTimeout(done, 999));`,
        ),
        "z.test.ts": file(`ran("z")`),
      },
      ["--maxWorkers=2"],
    );
    exitsWithFailure(run);
    same(run.ran, ["z"]);
    contains(
      run.output,
      /loop\.test\.ts.*spins/,
      /killed\.test\.ts.*the test/,
      // On Windows, all that a kill leaves is an exit code.
      IS_WINDOWS ? /code\W+1\b/i : "SIGKILL",
      "2 passed, 2 failed",
    );
  },
);

check("a process that a test starts does not outlive its worker", () =>
  leavesNoServer(`process.execPath, ["server.cjs"]`),
);

// The last command keeps the shell from handing its own process over to the server.
checkWith(processTrees(), "a process that a test starts through a shell ends too", () =>
  leavesNoServer(`'"' + process.execPath + '" server.cjs && exit', { shell: true }`),
);

checkWith(
  signals(),
  "Ctrl-C fails the run, and ends even a worker that is stuck",
  async () => {
    const files = { "a.test.ts": file("ran(process.pid); for (;;);") };
    const { code, ran } = await runFiles(files, [], { signal: "SIGINT" });
    same([code, await isGone(Number(ran[0]))], [130, true]);
  },
);

check("a test that breaks the runner's built-ins cannot lose its failure", async () => {
  const breaking = (code) =>
    `${uses("test, vi")} test("a", () => { ${code}; throw new Error("mine"); }); test("b", () => { delete Object.prototype.toJSON; });`;
  const run = await runFiles({
    "a.test.ts": breaking(`vi.spyOn(Buffer, "from").mockReturnValue({})`),
    "b.test.ts": breaking(`Object.prototype.toJSON = () => "x"`),
    "c.test.ts": `${uses("test, vi")} test("a", () => { vi.spyOn(Array.prototype, "push").mockReturnValue(0); throw 1; });`,
  });
  contains(run.output, "Files: 0 passed, 3 failed");
});
