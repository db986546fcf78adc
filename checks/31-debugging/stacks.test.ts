import { check, contains, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../support/command.ts";

const THROWER = `interface A {
  a: 1;
}
type B = A;
type C = B;

export function fail(message: string = "no"): C {
  throw Error(message);
}
export const one = 1;
export const two = 2;
export const three = 3;`;

const START = `${uses("expect, test")}import { fail } from "./f.ts";
type Gone = 1;
const caught = (message?: string) => { try { fail(message); } catch (error) { return error; } };
const places = (stack) => stack.match(/[\\w.]+\\.ts:\\d+/g).slice(0, 2).join(" ");\n`;

section("Step 5: Map a stack");

check("error.stack has the original lines, and the message is left alone", async () => {
  const run = await runFiles({
    "f.ts": THROWER,
    "a.test.ts": `${START} test("t", () => {
      const { stack } = caught();
      ran(places(stack));
      expect(stack).toMatch(/^Error: no\\n +at .*fail \\(.*f\\.ts:8:9\\)\\n/);
      const quoted = "quote\\n" + stack;
      expect(caught(quoted).stack.slice(7, 7 + quoted.length)).toBe(quoted);
      const plain = {};
      Error.captureStackTrace(plain);
      ran(places(plain.stack).split(" ")[0]);
      const [, other] = process.getBuiltinModule("node:vm")
        .runInThisContext("\\nError().stack", { filename: "/other.js" }).split("\\n");
      expect(other).toMatch(/at .*other\\.js:2:\\d/);
    });`,
  });
  succeeds(run);
  same(run.ran, ["f.ts:8 a.test.ts:4", "a.test.ts:13"]);
});

check("a report maps each frame once, whoever wrote the stack", async () => {
  const own = `Error.prepareStackTrace = (error, sites) => [error, ...sites].join("\\n    at ");`;
  for (const first of ["", own]) {
    const run = await runFiles({
      "f.ts": THROWER,
      "a.test.ts": `${START} ${first}
        test("thrown", () => { fail(); });
        test("copied", () => { throw Object.assign(Error("copy"), { stack: caught().stack }); });`,
    });
    exitsWithFailure(run);
    same(run.stdout.match(/\bf\.ts:\d+/g), ["f.ts:8", "f.ts:8"]);
    contains(run.stdout, "a.test.ts:7:", "a.test.ts:4:");
  }
});

section("Also in this stage");

check("a test's own prepareStackTrace works, and ends with its file", async () => {
  const code = `${START} test("t", () => {
    ran(process.pid + " " + places(caught().stack));
    Error.prepareStackTrace = (_, sites) => sites;
    expect(caught().stack[0].getFunctionName()).toBe("fail");
  });`;
  const run = await runFiles({ "f.ts": THROWER, "a.test.ts": code, "b.test.ts": code }, [
    "--maxWorkers=1",
  ]);
  succeeds(run);
  contains(run.ran[0], "f.ts:8 a.test.ts:4");
  same(run.ran[1], run.ran[0].replace("a.test", "b.test"));
});

check("no stack is formatted in a run that reads none", async () => {
  const project = createProject({
    "a.test.ts": `${uses("expect, test")} const usual = Error.prepareStackTrace;
      Error.prepareStackTrace = (...args) => (ran("formatted"), usual(...args));
      test("t", async () => {
        expect(() => { throw new Error("unread"); }).toThrow("unread");
        await expect(Promise.resolve(1)).resolves.toBe(1);
      });`,
  });
  const run = await project.run(["run"]);
  succeeds(run);
  same(run.ran, []);
});
