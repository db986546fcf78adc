import { join } from "node:path";
import {
  check,
  checkWith,
  contains,
  failsLater,
  lacks,
  same,
  section,
} from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../support/command.ts";
import { ADDRESS, attach, debug, freePort, takePort } from "./client.ts";

const testThat = (code) => `${uses("test")}test("t", async () => {\n  ${code}\n});`;
const PASSING = { "a.test.ts": testThat('ran("a");') };
const NOTING_PID = testThat("ran(process.pid); debugger;");

/** Only the built package is run on Node. */
const ON_NODE = {
  isMet: /node(\.exe)?"/.test(process.env.RUNLET_COMMAND ?? ""),
  what: "the built package, which runs on Node",
};

/** Does what an editor's script does in each process: opens the inspector, and waits. */
const BOOTLOADER = `const inspector = require("node:inspector");
if (process.env.VITEST_POOL_ID) inspector.open(0, "127.0.0.1", true);`;

section("Step 3: Open the inspector");

check(
  "--inspect-brk waits, and pauses once, before the file and its imports",
  async () => {
    const project = createProject({
      "first.ts": "globalThis.hasRun = true;",
      "a.test.ts": `${NOTING_PID} import "./first.ts";`,
      "b.test.ts": NOTING_PID,
      "set-up.ts": "",
    });
    const port = freePort();
    const run = await project.run(
      ["run", `--inspect-brk=${port}`, "--maxWorkers=2", "--setupFiles=set-up.ts"],
      {
        async drive(user) {
          const client = await attach(user);
          contains(client.url, `:${port}/`);
          const { place, evaluate } = await client.paused();
          same([place, await evaluate("globalThis.hasRun")], ["a.test.ts:1", undefined]);
          for (const name of ["a", "b"]) {
            client.resume();
            same((await client.paused()).place, `${name}.test.ts:3`);
          }
          client.resume();
        },
      },
    );
    succeeds(run);
    same(run.ran, [run.ran[0], run.ran[0]]);
    lacks(run.stdout, "Debugger");
  },
);

check("--inspect prints the address, even with --silent, and does not wait", async () => {
  const run = await runFiles(PASSING, ["--inspect", "127.0.0.1:0", "--silent"]);
  succeeds(run);
  contains(run.stderr, ADDRESS);
  same(run.ran, ["a"]);
});

check("an inspector that an editor has opened is used as it is", async () => {
  const project = createProject({ "a.test.ts": NOTING_PID, "boot.cjs": BOOTLOADER });
  const flag = `--execArgv=--require=${join(project.root, "boot.cjs")}`;
  for (const more of [[], ["--inspect=0"]]) {
    const run = await project.run(["run", flag, ...more], {
      async drive(user) {
        const client = await attach(user);
        same((await client.paused()).place, "a.test.ts:3");
        client.resume();
      },
    });
    succeeds(run);
  }
});

check("without a flag, no inspector is open and no script has a map", async () => {
  const code = `const inspector = await import("node:inspector");
    ran(inspector.url()); inspector.open(0, "127.0.0.1", true); await import("./b.ts");`;
  const run = await runFiles({ "a.test.ts": testThat(code), "b.ts": "debugger;" }, [], {
    async drive(user) {
      const client = await attach(user);
      contains((await failsLater(client.paused)).message, "b.ts has none");
      client.resume();
    },
  });
  succeeds(run);
  same(run.ran, ["undefined"]);
});

check("if the port is taken after the host has tried it, the file fails", async () => {
  const port = freePort();
  const setUp = `import { createServer } from "node:net";
    export default () => new Promise((done) => createServer().listen(${port}, "127.0.0.1", done).unref());`;
  const run = await runFiles({ ...PASSING, "set-up.ts": setUp }, [
    `--inspect=${port}`,
    "--globalSetup=set-up.ts",
  ]);
  exitsWithFailure(run);
  contains(run.output, `The inspector cannot listen on 127.0.0.1:${port}`);
  same(run.ran, []);
});

section("Step 4: Stop the clocks");

const SHORT = ["--testTimeout=100", "--hookTimeout=100"];
const sleep = (time) => `await new Promise((resolve) => setTimeout(resolve, ${time}));`;

check(
  "a pause outlasts the timeouts of a hook and a test, and the watchdog",
  async () => {
    const code = `${uses("beforeEach, test")}
    beforeEach(async () => { ${sleep(250)} });
    test("t", () => { debugger; ran("t"); });`;
    const run = await debug(
      { "a.test.ts": code },
      async (client) => {
        client.resume();
        await client.paused();
        await Bun.sleep(2700);
        client.resume();
      },
      SHORT,
    );
    same(run.ran, ["t"]);
  },
);

check("when the debugger leaves, the clocks start again from zero", async () => {
  // The test writes the inspector's notices itself, since Bun leaves them out.
  const say = (text) => `writeSync(2, "Debugger ${text}\\n");`;
  const [come, go] = [say("attached."), say("ending on ws://")];
  const code = `${uses("test")} import { writeSync } from "node:fs";
    test("in time", async () => { ${come} ${sleep(900)} ${go} ${sleep(200)} }, 500);
    test("late", async () => { ${come} ${sleep(250)} ${go} await new Promise(() => {}); });
    test("endless", () => { for (const end = Date.now() + 15_000; Date.now() < end; ); });`;
  const run = await runFiles({ "a.test.ts": code }, ["--inspect=0", ...SHORT]);
  exitsWithFailure(run);
  contains(run.stdout, "1 passed, 2 failed", "timed out in 100ms", "endless loop");
});

check("the notices are printed once, and the rest of stderr is the test's", async () => {
  const text =
    "before\\nDebugger attached.\\nbetween\\nDebugger ending on ws://\\nafter\\n";
  const code = `(await import("node:fs")).writeSync(2, "${text}"); ${sleep(50)}`;
  const { stderr } = await runFiles({ "a.test.ts": testThat(code) });
  contains(stderr, "stderr | a.test.ts\nbefore\nbetween\nafter\n");
  same(stderr.match(/Debugger \w+/g), ["Debugger attached", "Debugger ending"]);
});

check("a test that ends under a debugger leaves no timer that fires later", async () => {
  const code = `${uses("test")} import { writeSync } from "node:fs";
    test("first", async ({ signal }) => {
      signal.onabort = () => ran("aborted");
      writeSync(2, "Debugger attached.\\n"); ${sleep(350)}
    }, 200);
    test("second", async () => { writeSync(2, "Debugger ending on ws://\\n"); ${sleep(450)} });`;
  const run = await runFiles({ "a.test.ts": code }, ["--inspect=0"]);
  succeeds(run);
  same(run.ran, []);
});

section("Also in this stage");

checkWith(ON_NODE, "an open inspector with no debugger stops no clock", async () => {
  const files = { "a.test.ts": testThat(`debugger; ${sleep(5000)}`) };
  const alone = await runFiles(files, ["--inspect=0", ...SHORT]);
  const left = await runFiles(files, ["--inspect-brk=0", ...SHORT], {
    async drive(user) {
      const client = await attach(user);
      await client.paused();
      client.resume();
      await client.paused();
      client.leave();
    },
  });
  for (const run of [alone, left]) contains(run.stdout, "timed out in 100ms");
});

checkWith(ON_NODE, "NODE_OPTIONS reaches a worker, which is then debugged", async () => {
  const files = { "a.test.ts": NOTING_PID, "boot.cjs": BOOTLOADER };
  const run = await runFiles(files, SHORT, {
    env: { NODE_OPTIONS: "--require ./boot.cjs" },
    async drive(user) {
      const client = await attach(user);
      same((await client.paused()).place, "a.test.ts:3");
      await Bun.sleep(300);
      client.resume();
    },
  });
  succeeds(run);
});

checkWith(ON_NODE, "Node's own --inspect stays in the host, and we say so", async () => {
  const [node, ...cli] = JSON.parse(process.env.RUNLET_COMMAND!);
  const { root } = createProject({ "a.test.ts": testThat("") });
  const command = [node, "--inspect", "--inspect-port", "0", ...cli, "run"];
  const { exitCode, stderr } = Bun.spawnSync(command, { cwd: root, timeout: 20_000 });
  contains(stderr, "To debug the tests, put --inspect-brk after runlet");
  same([exitCode, `${stderr}`.split("Debugger listening").length - 1], [0, 1]);
});

check("a worker that replaces another takes its port, and waits too", async () => {
  const port = freePort();
  const run = await runFiles(
    {
      ...PASSING,
      "b.test.ts": testThat('ran("b");'),
      "runlet.config.ts": `export default { test: { pool: "forks", inspectBrk: true, inspector: { port: ${port} } } };`,
    },
    [],
    {
      async drive(user) {
        for (const name of ["a", "b"]) {
          const client = await attach(user);
          contains(client.url, `:${port}/`);
          same((await client.paused()).place, `${name}.test.ts:1`);
          client.resume();
        }
      },
    },
  );
  succeeds(run);
  same(run.ran, ["a", "b"]);
});

check("in watch mode, a debugger can attach between runs, and stays", async () => {
  const project = createProject(PASSING);
  const run = await project.run(["watch", "--inspect=0"], {
    async drive(user) {
      await user.settle();
      const client = await attach(user);
      await client.breakAt("a.test.ts", 3);
      user.type("r");
      same((await client.paused()).place, "a.test.ts:3");
      client.resume();
      await user.settle();
      project.write("a.test.ts", `type A = 1;\n\n${NOTING_PID}`);
      same((await client.paused()).place, "a.test.ts:5");
      client.resume();
      await user.settle();
      user.type("q");
    },
  });
  succeeds(run);
});

check("the default address is 127.0.0.1:9229, and a filter is no address", async () => {
  const run = await runFiles(PASSING, ["--inspect", "a.test.ts:2"]);
  // If this machine has a use for that port already, the error names it.
  contains(run.stderr, "127.0.0.1:9229");
});

check("a port that is taken, or a wrong address, is one error", async () => {
  const server = takePort();
  const cases = [
    [[`--inspect-brk=${server.port}`], `127.0.0.1:${server.port}: the port is taken`],
    [["--inspect=70000"], "from 0 to 65535"],
    [["--inspect=ws://127.0.0.1:0"], "[host:]port"],
    [["--inspect=0", "--browser"], "does not reach a browser's page"],
  ];
  try {
    for (const [args, message] of cases) {
      const run = await runFiles(PASSING, args);
      exitsWithFailure(run);
      contains(run.stderr, message);
      same(run.ran, []);
    }
  } finally {
    server.stop(true);
  }
});
