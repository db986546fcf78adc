import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { check, checkWith, contains, lacks, same, section } from "../support/check.ts";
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

/** To the host this is an endless loop. But it does end, in case nothing stops it. */
const block = (milliseconds = 7000) =>
  `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${milliseconds});`;

const STUCK = `${uses("test")} test("spins", () => { ${block()} ran("never stopped"); }, 50);`;
const KILL = `process.kill(process.pid, "SIGKILL"); await new Promise((done) => setTimeout(done, 999));`;

/** Larger files start first. */
const padded = (text, size) => `${text}\n// ${"x".repeat(size)}`;

/** A host that waits for ever is made to exit, which also ends its workers. */
function runOrGiveUp(files, args = []) {
  const reporter = `export default { onRunStart() {
    setTimeout(() => { console.error("A job never ended."); process.exit(3); }, 12000).unref(); } };`;
  return runFiles({ ...files, "give-up.ts": reporter }, [
    ...args,
    "--reporter=default",
    "--reporter=./give-up.ts",
  ]);
}

/** The second file is still running when the first one's last heartbeat runs out. */
async function outlivesTheLastCountdown() {
  const run = await runOrGiveUp(
    {
      "a.test.ts": padded(
        `${uses("test, afterAll")} test("a", () => {}); afterAll(() => {}, 1100);`,
        300,
      ),
      "b.test.ts": `${uses("test")} test("waits", () => new Promise((done) => setTimeout(done, 3400)), 15000);`,
    },
    ["--maxWorkers=1", "--no-isolate"],
  );
  succeeds(run);
}

const SERVER = `require("node:fs").appendFileSync(process.env.RAN_LOG, process.pid + "\\n");
  console.log("up"); setTimeout(() => {}, 60000);`;

/** Two files start a server. One then forgets it, and one gets stuck. */
async function leavesNoServer(spawnArguments) {
  const start = `${uses("test")} import { spawn } from "node:child_process";
    test("starts", () => new Promise((done) => spawn(${spawnArguments}).stdout.once("data", done)), 15000);`;
  const { ran } = await runFiles({
    "server.cjs": SERVER,
    "forgets.test.ts": start,
    "stuck.test.ts": `${start} test("spins", () => { ${block()} }, 50);`,
  });
  same(await Promise.all(ran.map(Number).map(isGone)), [true, true]);
}

section("Step 1: Share out the files");

check("two workers run two files at once, and each knows its slot", async () => {
  const meet = (mine, theirs) =>
    file(`const fs = await import("node:fs"); fs.writeFileSync("${mine}", ""); ran(process.env.VITEST_POOL_ID);
      await expect.poll(() => fs.existsSync("${theirs}"), { timeout: 4000 }).toBe(true);`);
  const files = { "a.test.ts": meet("a", "b"), "b.test.ts": meet("b", "a") };
  const run = await runFiles(files, ["--maxWorkers=2"]);
  succeeds(run);
  same(run.ran.sort(), ["1", "2"]);
});

check("whichever slot is free takes the next file, and each file runs once", async () => {
  const note = (name) => `ran("${name} in " + process.env.VITEST_POOL_ID);`;
  const fs = `const fs = await import("node:fs");`;
  const run = await runFiles(
    {
      "a.test.ts": padded(
        file(`${fs} ${note("a")}
        await expect.poll(() => fs.existsSync("c"), { timeout: 4500 }).toBe(true);`),
        600,
      ),
      "b.test.ts": padded(file(note("b")), 300),
      "c.test.ts": file(`${fs} ${note("c")} fs.writeFileSync("c", "");`),
    },
    ["--maxWorkers=2"],
  );
  succeeds(run);
  const slots = Object.fromEntries(run.ran.map((line) => line.split(" in ")));
  same([run.ran.length, slots.c], [3, slots.b]);
});

check(
  "one slot takes the files in order, and an error of the host's is not lost",
  async () => {
    const named = (name, size) =>
      padded(file(`ran("${name}" + process.env.VITEST_POOL_ID)`), size);
    const files = {
      "a.test.ts": named("a", 600),
      "b.test.ts": named("b", 300),
      "c.test.ts": named("c", 0),
    };
    // The host sorts a file's tasks at the end, so this makes its work on the file reject.
    const spoil = `export default { onFileStart({ tasks }) { tasks.sort = () => { throw new Error("spoilt"); }; } };`;
    const [whole, spoilt] = await Promise.all([
      runFiles(files, ["--maxWorkers=1"]),
      runFiles({ ...files, "spoil.ts": spoil }, [
        "--maxWorkers=1",
        "--reporter=./spoil.ts",
      ]),
    ]);
    if (spoilt.ran.length < 3) exitsWithFailure(spoilt);
    same(whole.ran, ["a1", "b1", "c1"]);
  },
);

section("Step 2: Keep a worker in the slot");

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

check("a worker that cannot be reused has ended before the next one starts", async () => {
  const text = file(`const fs = await import("node:fs"); Object.freeze(Math);
    if (fs.existsSync("pid")) expect(() => process.kill(Number(fs.readFileSync("pid", "utf8")), 0)).toThrow();
    fs.writeFileSync("pid", String(process.pid)); ran(process.env.VITEST_POOL_ID);`);
  const run = await runFiles({ "a.test.ts": text, "b.test.ts": text }, [
    "--maxWorkers=1",
  ]);
  succeeds(run);
  same(run.ran, ["1", "1"]);
});

check("a crash fails its file, and the slot goes on to the next", async () => {
  const files = { "a.test.ts": padded(file(KILL), 300), "b.test.ts": file(`ran("b")`) };
  const run = await runOrGiveUp(files, ["--maxWorkers=1"]);
  contains(run.output, "Files: 1 passed, 1 failed");
  exitsWithFailure(run);
});

check("the worker that replaces another has the number of its slot", async () => {
  const fs = `const fs = await import("node:fs");`;
  const run = await runOrGiveUp(
    {
      "a.test.ts": padded(
        file(
          `${fs} await expect.poll(() => fs.existsSync("c"), { timeout: 4500 }).toBe(true);`,
        ),
        600,
      ),
      "b.test.ts": padded(file(`ran(process.env.VITEST_POOL_ID); ${KILL}`), 300),
      "c.test.ts": file(
        `${fs} ran(process.env.VITEST_POOL_ID); fs.writeFileSync("c", "");`,
      ),
    },
    ["--maxWorkers=2", "--no-isolate"],
  );
  same(run.ran, ["2", "2"]);
});

section("Step 3: Send a heartbeat");

check(
  "a heartbeat names the test, and asks for the time to the latest deadline",
  async () => {
    const run = await runFiles(
      {
        "stuck.test.ts": STUCK,
        "loading.test.ts": `${uses("test")} ${block(2600)} test("loads", () => ran("slow to load"));`,
        "two.test.ts": `${uses("test")} const pause = (time) => new Promise((done) => setTimeout(done, time));
        test.concurrent("long", async () => { await pause(20); ${block(2800)} ran("within its limit"); }, 15000);
        test.concurrent("short", () => pause(100), 200);`,
      },
      ["--maxWorkers=3"],
    );
    contains(run.output, /stuck\.test\.ts.*spins/);
    same(run.ran.sort(), ["slow to load", "within its limit"]);
  },
);

check("a file that is stuck while it loads is held to the default limits", async () => {
  const files = { "a.test.ts": `${uses("test")} ${block()} ran("never stopped");` };
  const run = await runFiles(files, ["--testTimeout=50", "--hookTimeout=50"]);
  same(run.ran, []);
  contains(run.output, "endless loop");
});

check("a heartbeat does not call Math.max, which a test may be spying on", async () => {
  const run = await runFiles({
    "a.test.ts": `${uses("test, expect, vi, beforeEach")}
      beforeEach(() => void vi.spyOn(Math, "max"));
      test("t", () => expect(Math.max.mock.calls.length).toBe(0));`,
  });
  succeeds(run);
});

section("Step 4: Count down the silence");

check(
  "a worker is stopped only when its latest limit and the grace have run out",
  async () => {
    const run = await runFiles(
      {
        "stuck.test.ts": STUCK,
        "late.test.ts": `${uses("test")} test("late", () => { ${block(700)} ran("within the grace"); }, 50);`,
        "unlimited.test.ts": `${uses("test")} test("short", () => {}, 50);
        test("unlimited", () => { ${block(2600)} ran("no limit"); }, 0);`,
      },
      ["--maxWorkers=3"],
    );
    contains(run.output, "endless loop");
    same(run.ran.sort(), ["no limit", "within the grace"]);
  },
);

check("a watchdog that has been stopped never fires", outlivesTheLastCountdown);

section("Step 5: Follow a job to its end");

check(
  "an endless loop or a killed worker fails its file by name, and the others run",
  async () => {
    const run = await runOrGiveUp(
      {
        "loop.test.ts": `${uses("test")} test("before", () => {}); test("spins", () => { ${block()} }, 50);`,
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
      "endless loop",
    );
  },
);

check("a test that breaks the runner's built-ins cannot lose its failure", async () => {
  const breaking = (code) =>
    `${uses("test, vi")} test("a", () => { ${code}; throw new Error("mine"); }); test("b", () => { delete Object.prototype.toJSON; });`;
  const run = await runOrGiveUp({
    "a.test.ts": breaking(`vi.spyOn(Buffer, "from").mockReturnValue({})`),
    "b.test.ts": breaking(`Object.prototype.toJSON = () => "x"`),
    "c.test.ts": `${uses("test, vi")} test("a", () => { vi.spyOn(Array.prototype, "push").mockReturnValue(0); throw 1; });`,
  });
  contains(run.output, "Files: 0 passed, 3 failed");
});

check(
  "a worker that dies between tests blames no test, and no endless loop",
  async () => {
    const text = `${uses("test")} test("innocent", () => {
    setImmediate(() => { process.kill(process.pid, "SIGKILL"); ${block(999)} }); });`;
    const { output } = await runOrGiveUp({ "a.test.ts": text });
    contains(
      output,
      "The worker ",
      "Files: 0 passed, 1 failed",
      "Tests: 1 passed, 0 failed",
    );
    lacks(output, "endless loop");
  },
);

check("a job's watchdog ends with the job", outlivesTheLastCountdown);

section("Also in this stage");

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
    const files = {
      "a.test.ts": file(
        "ran(process.pid); for (const end = Date.now() + 15000; Date.now() < end; );",
      ),
    };
    const { code, ran } = await runFiles(files, [], { signal: "SIGINT" });
    same([code, await isGone(Number(ran[0]))], [130, true]);
  },
);

check("a result reaches the host whole, whatever line ends its text has", async () => {
  const name = String.raw`"a\u2028b\u2029c\rd" + "é".repeat(100_000)`;
  const run = await runFiles({ "a.test.ts": `${uses("test")}test(${name}, () => {});` }, [
    "--reporter=json",
  ]);
  succeeds(run);
  const [{ title }] = JSON.parse(run.stdout).testResults[0].assertionResults;
  same(title === `a\u2028b\u2029c\rd${"é".repeat(100_000)}`, true);
});

check("a long load of many modules is not taken for an endless loop", async () => {
  const parts = Array.from({ length: 14 }, (_, index) => `./part-${index}.cjs`);
  const files = {
    ...Object.fromEntries(parts.map((name) => [name, block(250)])),
    "a.test.ts": `${parts.map((name) => `require("${name}");`).join("")}${file("")}`,
  };
  succeeds(await runFiles(files, ["--testTimeout=500", "--hookTimeout=500"]));
});

check("saved bytecode changes no result, even when it is stale or damaged", async () => {
  const project = createProject({
    "node_modules/.keep": "",
    "word.ts": `export const word = () => "marker-one";`,
    "late.ts": `export default "late";`,
    "a.test.ts": `${uses("test")} import { word } from "./word.ts";
      test("t", async () => {
        ran(word() + " " + (await eval('import("./late.ts")')).default);
        throw new Error("placed");
      });`,
  });
  async function gives(word) {
    const { ran, output } = await project.run(["run"]);
    same(ran, [`${word} late`]);
    contains(output, "a.test.ts:5:");
  }
  // The first run keeps the text, the second adds the bytecode, and the third uses it.
  for (let run = 0; run < 3; run++) await gives("marker-one");
  const cache = join(project.root, "node_modules", ".cache", "runlet");
  for (const path of readdirSync(cache).map((name) => join(cache, name))) {
    const damaged = readFileSync(path, "latin1").replace(/(.*)-one/s, "$1-bad");
    writeFileSync(path, damaged, "latin1");
  }
  for (let run = 0; run < 2; run++) await gives("marker-one");
  // An engine compares no more than the length of the source.
  project.write("word.ts", project.read("word.ts").replace("one", "two"));
  await gives("marker-two");
});
