import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { check, checkWith, contains, lacks, same, section } from "../support/check.ts";
import { createProject, exitsWithFailure, succeeds } from "../support/command.ts";
import { diskThatRemovesWatchedFolders } from "../support/machine.ts";
import { afterTwoRuns, file, FILES, move, ranUntil, twice } from "./watching.ts";

const FS = `import * as fs from "node:fs"; const at = (name) => import.meta.dirname + "/" + name`;

/** A test with this body lasts until `duringRun` has done its work. */
const PAUSE = `const gate = import.meta.dirname + ".gate"; fs.writeFileSync(gate, "");
  while (fs.existsSync(gate)) await new Promise((done) => setTimeout(done, 5));`;

async function duringRun({ root }, work = () => {}) {
  for (let tries = 0; tries < 1500 && !existsSync(`${root}.gate`); tries++)
    await Bun.sleep(10);
  same({ isRunning: existsSync(`${root}.gate`) }, { isRunning: true });
  work();
  rmSync(`${root}.gate`, { maxRetries: 10 });
}

/** Moves a whole tree in, so that no event tells of the files inside. */
function bringTree(project, text) {
  const { root } = createProject({ "in/side/d.test.ts": file("d", text) });
  move(join(root, "in"), join(project.root, "in"));
}

section("Step 1: Watch a tree of folders");

check("it hears of saves at any depth, and in folders that arrive later", async () => {
  const project = createProject({ ...FILES, "deep/er/notes.md": "" });
  const at = (name) => join(project.root, name);
  await project.run(["--watch"], {
    async drive({ settle, type }) {
      same((await settle()).ran, ["a", "b"]);
      for (const rate of [2, 3]) {
        project.write(
          "lib/tax.tmp",
          `export const rate = 1; console.log("rate ${rate}");`,
        );
        move(at("lib/tax.tmp"), at("lib/tax.ts"));
        same(await ranUntil(settle, `rate ${rate}`), ["a"]);
      }
      project.write("deep/er/c.test.ts", file("c", `console.log("new")`));
      same(await ranUntil(settle, "1 passed"), ["c"]);
      bringTree(project, `console.log("whole tree")`);
      same(await ranUntil(settle, "whole tree"), ["d"]);
      type("q");
    },
  });
});

checkWith(
  diskThatRemovesWatchedFolders(),
  "a folder that is replaced is still watched",
  async () => {
    const project = createProject(FILES);
    await project.run(["--watch"], {
      async drive({ settle, type }) {
        await settle();
        bringTree(project, `console.log("first tree")`);
        await ranUntil(settle, "first tree");
        rmSync(join(project.root, "in"), { recursive: true });
        bringTree(project, `console.log("second tree")`);
        await ranUntil(settle, "second tree");
        project.write("in/side/d.test.ts", file("d", `console.log("saved again")`));
        await ranUntil(settle, "saved again");
        type("q");
      },
    });
  },
);

check(
  "it does not enter a folder that is skipped",
  twice(async () => {
    const project = createProject({
      ".venv/lib/old.js": "",
      "open.test.ts": file("open", "const load = (name) => import(name)"),
    });
    const run = await project.run(["--watch"], {
      async drive({ settle, type }) {
        await settle();
        project.write(".venv/lib/old.js", "1");
        await Bun.sleep(300);
        type("q");
      },
    });
    same(run.ran, ["open"]);
  }),
);

section("Step 2: Wait for silence");

check(
  "a burst of saves is one run, and a save during a run is the next",
  twice(async () => {
    const project = createProject({ ...FILES, "slow.test.ts": file("slow", FS, PAUSE) });
    const save = (text) => {
      project.write("b.test.ts", `${file("b")} // ${text}`);
      project.write("lib/tax.ts", `export const rate = 1; // ${text}`);
    };
    await project.run(["--watch"], {
      async drive({ settle, type }) {
        await duringRun(project, () => save("during"));
        same(await afterTwoRuns(settle), ["a", "a", "b", "b", "slow"]);
        save("between");
        same((await settle()).ran, ["a", "b"]);
        type("r");
        same((await settle()).ran, ["a", "b"]);
        type("q");
      },
    });
  }),
);

/** No machine can be trusted to keep gaps under 25 ms, so this config stretches the wait. */
const stretchWaitTo = (milliseconds) => ({
  "runlet.config.ts": `const real = setTimeout;
    globalThis.setTimeout = Object.assign(
      (work, time, ...rest) => real(work, time >= 10 && time <= 100 ? ${milliseconds} : time, ...rest),
      real,
    );
    export default {};`,
});

check(
  "saves that keep coming put the run off, even if a key is pressed",
  twice(async () => {
    const project = createProject({ "b.test.ts": file("b"), ...stretchWaitTo(250) });
    const run = await project.run(["--watch"], {
      async drive({ settle, type }) {
        await settle();
        for (let left = 15; left >= 0; left--) {
          project.write("b.test.ts", file("b", "", `console.log("left: ${left}.")`));
          if (left === 12) type("x");
          await Bun.sleep(20);
        }
        await ranUntil(settle, "left: 0.");
        await Bun.sleep(400);
        type("q");
      },
    });
    same({ reruns: run.ran.length - 1 }, { reruns: 1 });
  }),
);

check(
  "each change starts the wait for silence afresh",
  twice(async () => {
    const project = createProject({ ...FILES, ...stretchWaitTo(500) });
    await project.run(["--watch"], {
      async drive({ settle, type }) {
        await settle();
        for (let save = 0; save < 8; save++) {
          project.write("b.test.ts", `${file("b")} // ${save}`);
          await Bun.sleep(100);
        }
        project.write("lib/tax.ts", "export const rate = 2;");
        same({ inOneRun: (await settle()).ran }, { inOneRun: ["a", "b"] });
        type("q");
      },
    });
  }),
);

check(
  "a change is marked as during a run only if one was under way",
  twice(async () => {
    const project = createProject({
      "data.js": "",
      "a.test.ts": file(
        "a",
        `${FS}; import "./data.js"`,
        `fs.writeFileSync(at("data.js"), "")`,
      ),
    });
    const run = await project.run(["--watch"], {
      async drive({ settle, type }) {
        await afterTwoRuns(settle);
        await Bun.sleep(200);
        project.write("data.js", "");
        await afterTwoRuns(settle);
        await Bun.sleep(200);
        type("q");
      },
    });
    same(run.ran.length, 4);
  }),
);

check("keys that have to wait are taken oldest first", async () => {
  const project = createProject({ ...FILES, "slow.test.ts": file("slow", FS, PAUSE) });
  const run = await project.run(["--watch"], {
    async drive({ type }) {
      await duringRun(project, () => type("pb.test\rpa.test\rq"));
    },
  });
  same(run.ran.slice(3), ["b", "a"]);
});

section("Step 3: Tell a save from an echo");

check(
  "an echo counts once, and only if it is imported and different",
  twice(async () => {
    const write = (name, text) => `fs.writeFileSync(at("${name}"), ${text});`;
    const random = `"//" + Math.random()`;
    const project = createProject({
      "random.js": "",
      "same.js": "",
      "random.test.ts": file(
        "random",
        `${FS}; import "./random.js"`,
        write("random.js", random),
      ),
      "same.test.ts": file("same", `${FS}; import "./same.js"`, write("same.js", `""`)),
      "log.test.ts": file("log", FS, write("tsconfig.log.json", random)),
    });
    const run = await project.run(["--watch"], {
      async drive({ settle, type }) {
        await afterTwoRuns(settle);
        await Bun.sleep(200);
        type("a");
        await afterTwoRuns(settle);
        await Bun.sleep(200);
        type("q");
      },
    });
    const count = (name) => run.ran.filter((each) => each === name).length;
    same(
      { random: count("random"), same: count("same"), log: count("log") },
      { random: 4, same: 3, log: 2 },
    );
  }),
);

check(
  "a file that the user saves during one run after another counts each time",
  async () => {
    const project = createProject({
      "rate.ts": "",
      "a.test.ts": file("a", FS, `await import("./" + "rate.ts"); ${PAUSE}`),
    });
    await project.run(["--watch"], {
      async drive({ settle, type }) {
        for (const rate of [1, 2, 3])
          await duringRun(project, () =>
            project.write("rate.ts", `console.log("rate ${rate}")`),
          );
        await duringRun(project);
        await ranUntil(settle, "rate 3");
        type("q");
      },
    });
  },
);

section("Step 4: Put a limit on reruns");

check(
  "what a child process keeps rewriting is held after five reruns, until a save",
  twice(async () => {
    const write = `require("node:fs").writeFileSync(require("node:path").resolve("made.js"), "//" + Math.random())`;
    const project = createProject({
      "made.js": "",
      "a.test.ts": file(
        "a",
        `${FS}; import "./made.js"; import { execFileSync } from "node:child_process"`,
        `if (!fs.existsSync(import.meta.dirname + ".stop"))
          execFileSync(process.execPath, ["-e", ${JSON.stringify(write)}])`,
      ),
    });
    const run = await project.run(["--watch"], {
      async drive({ settle, type }) {
        await ranUntil(settle, "during every run");
        writeFileSync(`${project.root}.stop`, "");
        project.write("b.test.ts", file("b"));
        same((await settle()).ran, ["a", "b"]);
        project.write("b.test.ts", file("c"));
        same((await settle()).ran, ["c"]);
        type("q");
      },
    });
    contains(run.output, /during every run.*made\.js/);
    same(run.ran.filter((name) => name === "a").length, 7);
  }),
);

check("neither an old write nor an old hash hides a save", async () => {
  const project = createProject({
    "a.test.ts": file(
      "a",
      FS,
      `if (!fs.existsSync(at("rate.ts"))) fs.writeFileSync(at("rate.ts"), "");
      await import("./" + "rate.ts"); ${PAUSE}`,
    ),
  });
  const save = (rate) => project.write("rate.ts", `console.log("rate ${rate}")`);
  await project.run(["--watch"], {
    async drive({ settle, type }) {
      await duringRun(project);
      await settle();
      for (const start of [() => type("a"), () => save(3)]) {
        await Bun.sleep(100);
        start();
        await duringRun(project, () => save(2));
        await duringRun(project);
        await ranUntil(settle, "rate 2");
      }
      type("q");
    },
  });
});

section("Step 5: Remember what is failing");

check(
  "a file is failing until the whole of it passes",
  twice(async () => {
    const bad = `${file("bad", "", "throw 1")} test("fine", () => {});`;
    const project = createProject({ "bad.test.ts": bad, "good.test.ts": file("good") });
    const run = await project.run(["--watch"], {
      async drive({ settle, type }) {
        const press = (keys) => (type(keys), settle());
        await settle();
        project.write("good.test.ts", file("better"));
        contains((await settle()).screen, "1 file(s) failing");
        same((await press("r")).ran, ["better"]);
        same((await press("f")).ran, ["bad"]);
        contains((await press("tfine\r")).screen, "1 file(s) failing");
        await press("a");
        project.write("bad.test.ts", file("mended"));
        lacks((await settle()).screen, "failing");
        type("q");
      },
    });
    succeeds(run);
  }),
);

check("a file that was never started is still failing", async () => {
  const project = createProject({
    "a.test.ts": file("a", "", "throw 1"),
    "b.test.ts": file("b", "", "throw 1"),
  });
  const run = await project.run(["--watch", "--bail=1", "--maxWorkers=1"], {
    async drive({ settle, type }) {
      const other = (await settle()).ran[0] === "a" ? "b" : "a";
      type(`p${other}.test\r`);
      await settle();
      type("a");
      contains((await settle()).screen, "2 file(s) failing");
      type("q");
    },
  });
  exitsWithFailure(run);
});
