import { existsSync } from "node:fs";
import { join } from "node:path";
import { check, contains, lacks, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../support/command.ts";

const passing = `${uses("test")} test("t", () => console.log("printed"));`;
const config = (test) => `export default { test: { ${test} } };`;
const linesOf = ({ stdout }) => stdout.trim().split(/\r?\n/);

section("Also in this stage");

check(
  "a reporter of Vitest's is walked through a file's tree, one hook at a time",
  async () => {
    const run = await runFiles({
      "a.test.ts": `${uses("beforeAll, describe, expect, test")}
      describe("s", () => {
        test("fails", () => { console.log("printed"); expect(1).toBe(2); });
        describe("in", () => test.todo("later"));
      });
      describe("s", () => { beforeAll(() => { throw new Error("no"); }); test("blocked", () => {}); });`,
      "runlet.config.ts": `class Trace { onInit({ logger }) { this.log = logger.log; } }
      for (const name of "ModuleQueued ModuleCollected ModuleStart ModuleEnd SuiteReady SuiteResult CaseReady CaseResult".split(" "))
        Trace.prototype["onTest" + name] = async function (task) {
          if (name.endsWith("Ready")) await new Promise((done) => setTimeout(done, 5));
          if (task.name === "fails") this.id = task.id;
          const state = task.type === "test" ? task.result().state : task.state();
          this.log(name, task.fullName ?? task.relativeModuleId, state, task.options?.mode ?? "-");
        };
      Trace.prototype.onUserConsoleLog = function ({ content, type, taskId }) { this.log(type, content.trim(), String(taskId === this.id)); };
      ${config("reporters: [new Trace()]")}`,
    });
    exitsWithFailure(run);
    same(linesOf(run), [
      "ModuleQueued a.test.ts queued -",
      "ModuleCollected a.test.ts pending -",
      "ModuleStart a.test.ts pending -",
      "SuiteReady s failed run",
      "CaseReady s > fails failed run",
      "stdout printed true",
      "CaseResult s > fails failed run",
      "SuiteReady s > in skipped skip",
      "CaseReady s > in > later skipped todo",
      "CaseResult s > in > later skipped todo",
      "SuiteResult s > in skipped skip",
      "SuiteResult s failed run",
      "SuiteReady s failed run",
      "CaseResult s > blocked skipped run",
      "SuiteResult s failed run",
      "ModuleEnd a.test.ts failed -",
    ]);
    lacks(run.stderr, "printed");
  },
);

check("onTestRunEnd is given the modules, the stray errors and the verdict", async () => {
  const run = await runFiles({
    "a.test.ts": `${uses("describe, expect, test")} let tries = 0;
      test("flaky", { retry: 1 }, ({ task }) => { task.meta.n = 7; expect(tries++).toBe(1); });
      describe("s", () => test("fails", () => { expect("a").toBe("b"); }));`,
    "b.test.ts": `throw new Error("at load");`,
    "c.test.ts": `${uses("test")} test("t", () => { Promise.reject(new Error("stray")); });`,
    "d.test.ts": `${uses("describe, test")} describe("s", () => test("dies", () => process.kill(process.pid, "SIGKILL")));`,
    "runlet.config.ts": config(`projects: [{ test: { name: "p" } }], reporters: [{
      onTestRunStart(specs) { this.specs = specs.map(({ project }) => project.name); },
      onTestRunEnd(modules, errors, reason) {
        const [a, b, , d] = modules, [flaky, fails] = a.children.allTests(), [error] = fails.result().errors;
        console.log(JSON.stringify([
          [this.specs, reason, errors.map(({ message }) => message), modules.map((each) => each.ok())],
          [flaky.meta(), flaky.diagnostic().flaky, flaky.diagnostic().retryCount, a.project.name],
          [error.name, error.stacks[0].line, error.stack.includes("a.test.ts:4"), fails.parent.parent === a],
          [a.children.size, [...a.children.tests()].length, [...a.children.allTests("failed")].length, [...a.children.allSuites()].length],
          [b.errors()[0].message, [...d.children.allTests("failed")].map(({ fullName }) => fullName)],
        ]));
      } }]`),
  });
  same(JSON.parse(run.stdout), [
    [
      ["p", "p", "p", "p"],
      "failed",
      ["Unhandled rejection: stray"],
      [false, false, true, false],
    ],
    [{ n: 7 }, true, 1, "p"],
    ["AssertionError", 4, true, true],
    [2, 1, 1, 1],
    ["at load", ["s > dies"]],
  ]);
});

check("a package is a reporter, and gets its own options and outputFile", async () => {
  const project = createProject({
    "a.test.ts": passing,
    "node_modules/theirs/package.json": `{ "main": "main.js" }`,
    "node_modules/theirs/main.js": `Object.defineProperty(exports, "__esModule", { value: true });
      exports.default = class { constructor(options) { this.options = options; }
        onInit(vitest) { this.vitest = vitest; }
        onTestRunEnd() { this.vitest.logger.log(JSON.stringify([this.options, this.vitest.config.outputFile])); } };`,
    "fields.ts": `export default class { constructor(options) { this.onTestRunEnd = () => console.log(JSON.stringify(options)); } }`,
    "ours.ts": `export default class { constructor({ output }) { this.onRunEnd = () => output.write("ours"); } }`,
    "runlet.config.ts":
      config(`reporters: [["theirs", { outputFile: "x" }], ["theirs", { n: 2 }],
      ["./fields.ts", { n: 3 }], ["./ours.ts", { outputFile: "ours.txt", n: 4 }]]`),
  });
  const run = await project.run(["run"]);
  succeeds(run);
  const paths = { theirs: "x", "./ours.ts": "ours.txt" };
  same(
    linesOf(run).map((line) => JSON.parse(line)),
    [[{ outputFile: "x" }, paths], [{ n: 2 }, paths], { n: 3 }],
  );
  contains(run.stderr, "the option n of the reporter ./ours.ts", "printed");
  same([project.read("ours.txt"), existsSync(join(project.root, "x"))], ["ours", false]);

  project.write("runlet.config.ts", config(""));
  const named = await project.run(["run", "--reporter=theirs", "--outputFile=y"]);
  same(JSON.parse(named.stdout), [{}, "y"]);
});

check(
  "a reporter of Vitest's can fail the run, and is told of hooks that are not called",
  async () => {
    const withReporter = (members) =>
      runFiles({
        "a.test.ts": passing,
        "runlet.config.ts": config(`reporters: [{ ${members} }]`),
      });
    const [sets, throws, old, empty] = await Promise.all([
      withReporter(
        "onTestRunEnd() { process.exitCode = 1; }, onHookStart() {}, onFinished() {}",
      ),
      withReporter(`async onTestCaseResult() { throw new Error("broken"); }`),
      withReporter("onInit() {}, onFinished() {}"),
      withReporter("onHookEnd() {}"),
    ]);
    for (const run of [sets, throws, empty]) exitsWithFailure(run);
    contains(sets.stderr, "ignored: onHookStart of");
    contains(throws.stderr, "A reporter failed", "broken");
    succeeds(old);
    contains(old.stderr, "ignored: onFinished of");
    contains(empty.stderr, "ignored: onHookEnd of", "Nothing would be called");
  },
);
