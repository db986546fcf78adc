import { check, contains, same, section } from "../support/check.ts";
import { exitsWithFailure, runFiles, succeeds, uses } from "../support/command.ts";

/** Two files, each of which looks and then makes a mess. Gives the number of workers used. */
async function twice(look, mess, args = []) {
  const file = `${uses("test, expect, vi")} import fs from "node:fs"; import os from "node:os";
    import events from "node:events"; import util from "node:util";
    test("t", async () => { ${look}; ran(process.pid); ${mess}; });`;
  const run = await runFiles({ "a.test.ts": file, "b.test.ts": file }, [
    "--maxWorkers=1",
    ...args,
  ]);
  succeeds(run);
  same(run.ran.length, 2);
  return new Set(run.ran).size;
}

section("Step 1: Take a baseline");

check("a baseline has every own key, hidden ones and symbols too", async () => {
  const workers = await twice(
    `expect([Math.abs(-1), Math[Symbol.toStringTag]]).toEqual([1, "Math"])`,
    `Math.abs = () => 0; Object.defineProperty(Math, Symbol.toStringTag, { value: "Mess" })`,
  );
  same(workers, 1);
});

check("a baseline does not mistake an inherited name for one of its keys", async () => {
  same(
    await twice(
      `expect(Object.hasOwn(Math, "valueOf")).toBe(false)`,
      "Math.valueOf = () => 0",
    ),
    1,
  );
});

check("a baseline has the object's prototype, and whether it could grow", async () => {
  const look = "expect(Object.getPrototypeOf(Math)).toBe(Object.prototype)";
  const workers = await Promise.all([
    twice(look, "Object.setPrototypeOf(Math, null)"),
    twice(look, "Object.preventExtensions(Math)"),
  ]);
  same(workers, [1, 2]);
});

check("a key that is ignored is neither put back nor removed", async () => {
  // The keys of process that start with an underscore are the runtime's own business.
  const file = `${uses("test")} test("t", () => {
    ran(process._debugEnd?.isMine ?? typeof process._debugEnd);
    process._debugEnd = Object.assign(() => {}, { isMine: true });
  });`;
  const run = await runFiles({ "a.test.ts": file, "b.test.ts": file }, [
    "--maxWorkers=1",
  ]);
  same(run.ran, ["function", "true"]);
});

section("Step 2: Put an object back");

check(
  "globals, built-ins and Node's modules are put back, and the worker is reused",
  async () => {
    const places = `[globalThis, Object.prototype, Array, Math, Intl.Collator.prototype, TextEncoder.prototype,
    Object.getPrototypeOf([].values()), Response.prototype, crypto, console, fs, fs.promises, process, process.hrtime, vi]`;
    const workers = await twice(
      `expect(${places}.filter((place) => "mark" in place)).toEqual([]);
     expect([Math.abs(-1), typeof atob, os.EOL.length > 0, os.cpus()]).toEqual([1, "function", true, expect.any(Array)]);
     expect([events.defaultMaxListeners, util.inspect.defaultOptions.depth]).toEqual([10, 2])`,
      `for (const place of ${places}) Object.defineProperty(place, "mark", { value: 1, configurable: true });
     Math.abs = () => 0; delete globalThis.atob; os.cpus = () => 0;
     events.defaultMaxListeners = 1; util.inspect.defaultOptions.depth = 9`,
    );
    same(workers, 1);
  },
);

check("a prototype, a getter and a property's flags are put back", async () => {
  const workers = await twice(
    `expect([Math.inherited, Object.keys(Math)]).toEqual([undefined, []]);
     expect(["min", "max"].map((key) => Object.getOwnPropertyDescriptor(Math, key).writable)).toEqual([true, true]);
     expect(new ArrayBuffer(1).resizable).toBe(false)`,
    `Object.setPrototypeOf(Math, { inherited: 1 });
     Object.defineProperty(Math, "min", { enumerable: true }); Object.defineProperty(Math, "max", { writable: false });
     Object.defineProperty(ArrayBuffer.prototype, "resizable", { get: () => "mess" })`,
  );
  same(workers, 1);
});

check("an object is put back even if Reflect's functions were replaced", async () => {
  const workers = await twice(
    "expect([Math.mark, Math.abs(-1)]).toEqual([undefined, 1])",
    "Math.mark = 1; Math.abs = () => 0; Reflect.deleteProperty = Reflect.defineProperty = () => true",
  );
  same(workers, 1);
});

check("an object is put back even if the iterator of for…of was replaced", async () => {
  const workers = await twice(
    `expect(["mark" in globalThis, "mark" in []]).toEqual([false, false])`,
    `for (const place of [globalThis, Array.prototype]) Object.defineProperty(place, "mark", { configurable: true });
     const { values, includes } = Array.prototype;
     Array.prototype[Symbol.iterator] = function () { return values.call(includes.call(this, "mark") ? [] : this); }`,
  );
  same(workers, 1);
});

check("a change that cannot be undone costs the worker", async () => {
  same(
    await twice(
      `expect("fixed" in globalThis).toBe(false)`,
      `Object.defineProperty(globalThis, "fixed", {})`,
    ),
    2,
  );
  same(
    await twice("expect(Object.isFrozen(Math)).toBe(false)", "Object.freeze(Math)"),
    2,
  );
  same(
    await twice(
      "expect(Object.isExtensible(Math)).toBe(true)",
      "Object.preventExtensions(Math)",
    ),
    2,
  );
  same(
    await twice(
      "expect(Math.abs(-1)).toBe(1)",
      `Object.defineProperty(Math, "abs", { value: () => 0, writable: false, configurable: false })`,
    ),
    2,
  );
});

section("Step 3: Cancel the timers");

check("a timer of one file never fires in the next", async () => {
  const workers = await twice(
    `await new Promise((done) => setTimeout(done, 30)); expect(globalThis.ticked).toBeUndefined()`,
    `setInterval(() => (globalThis.ticked = true), 10).unref(); setTimeout(() => (globalThis.ticked = true), 15)`,
  );
  same(workers, 1);
});

check("the timers of node:timers are cancelled too, and so are immediates", async () => {
  const workers = await twice(
    `expect(await new Promise((done) => setTimeout(done, 1, "argument"))).toBe("argument")`,
    `(await import("node:timers")).setTimeout(() => {}, 5000);
     const end = Date.now() + 5000; (function again() { if (Date.now() < end) setImmediate(again); })()`,
  );
  same(workers, 1);
});

check("a timer is noted even while a test has mocked push", async () => {
  const mess = `const { push } = Array.prototype; Array.prototype.push = () => 0;
    try { setTimeout(() => {}, 5000); } finally { Array.prototype.push = push; }`;
  same(await twice("", mess), 1);
});

check(
  "timers are cancelled even if a test has left splice or the iterator broken",
  async () => {
    const look = `await new Promise((done) => setTimeout(done, 30)); expect(globalThis.ticked).toBeUndefined()`;
    const timer = `setInterval(() => (globalThis.ticked = true), 5).unref();`;
    const hidingFunctions = (key) => `const real = Array.prototype[${key}];
    Array.prototype[${key}] = function (...args) {
      const isFunctions = typeof this[0] === "function", result = Reflect.apply(real, this, args);
      return isFunctions ? Reflect.apply(real, [], args) : result;
    }`;
    await Promise.all(
      ['"splice"', "Symbol.iterator"].map((key) =>
        twice(look, timer + hidingFunctions(key)),
      ),
    );
  },
);

check("util.promisify still works on setTimeout", async () => {
  await twice(`expect(await util.promisify(setTimeout)(1, "value")).toBe("value")`, "");
});

section("Step 4: Wait until nothing is pending");

check("a file that leaves nothing pending keeps its worker", async () => {
  same(await twice("", ""), 1);
});

check("work that goes on and on costs the worker", async () => {
  const mess = `globalThis.setTimeout = globalThis.setInterval = () => ({ unref() {} });
    (async () => { for (const end = Date.now() + 4000; Date.now() < end; ) await fs.promises.stat("."); })()`;
  same(await twice("", mess), 2);
});

check("the wait leaves no listener behind", async () => {
  const file = `${uses("test")} test("t", () => {
    process.once("beforeExit", () => queueMicrotask(() => ran(process.listenerCount("beforeExit"))));
  });`;
  same((await runFiles({ "a.test.ts": file })).ran, ["0"]);
});

check("a file that runs alone is held to its last callbacks too", async () => {
  const run = await runFiles({
    "a.test.ts": `${uses("test")} import fs from "node:fs";
      test("t", () => fs.stat(".", () => fs.stat(".", () => { throw new Error("late"); })));`,
  });
  exitsWithFailure(run);
});

section("Step 5: Give the verdict");

check("a timer that is left running is cancelled before the wait", async () => {
  same(
    await twice(
      "expect(Math.mark).toBeUndefined()",
      "Math.mark = 1; setTimeout(() => {}, 5000)",
    ),
    1,
  );
});

check("what a file's last callbacks do is put back too", async () => {
  const mess = `(async () => { for (let n = 0; n < 30; n++) await fs.promises.stat("."); process.env.LATE = "1"; })()`;
  await twice("expect(process.env.LATE).toBeUndefined()", mess);
});

check("a clean-up that throws costs the worker, and fails no file", async () => {
  const mess = `process.stdout.on("mess", () => {}).on("mess", () => {}).on("removeListener", () => { throw new Error("no"); })`;
  same(await twice("", mess), 2);
});

check("--pool=forks gives every file a process", async () => {
  same(await twice("", "", ["--pool=forks"]), 2);
});

check("a worker that will not be reused still hears a late error", async () => {
  const late = `${uses("test")} import fs from "node:fs";
    test("t", () => fs.stat(".", () => fs.stat(".", () => { throw new Error("late"); })));`;
  const run = await runFiles({ "a.test.ts": late }, ["--pool=forks"]);
  exitsWithFailure(run);
  contains(run.output, /Error:.* late/);
});

section("Also in this stage");

check("variables, the folder and listeners are put back", async () => {
  const workers = await twice(
    `expect([process.env.ADDED, typeof process.env.PATH, process.listenerCount("SIGUSR2")]).toEqual([undefined, "string", 0]);
     expect(process.cwd()).toBe(import.meta.dirname)`,
    `process.env.ADDED = "1"; delete process.env.PATH; process.chdir(".."); process.on("SIGUSR2", () => {})`,
  );
  same(workers, 1);
});

check("a lazy property that assigns to itself can be read", async () => {
  same(
    await twice(`expect(process.allowedNodeEnvironmentFlags.has("no")).toBe(false)`, ""),
    1,
  );
});

check("a time zone stays in the file that set it", async () => {
  const offset = "expect(new Date(0).getTimezoneOffset())";
  await twice(
    `${offset}.not.toBe(570)`,
    `process.env.TZ = "Pacific/Marquesas"; ${offset}.toBe(570)`,
  );
});

check("a call of a function with a tripwire costs the worker", async () => {
  const stream = `(await import("node:stream"))`;
  const look = `expect(${stream}.getDefaultHighWaterMark(true)).toBe(16)`;
  same(await twice(look, `${stream}.setDefaultHighWaterMark(true, 1)`), 2);
});

check("matchers, testers, serializers and fake timers stay in their file", async () => {
  const workers = await twice(
    `expect([expect.toBeOdd, vi.isFakeTimers(), setTimeout.clock]).toEqual([undefined, false, undefined]);
     expect(1).not.toEqual(2); expect(() => expect(1).toBeOdd()).toThrow(); expect(1).toMatchInlineSnapshot("1")`,
    `expect.extend({ toBeOdd: () => ({ pass: true }) }); expect.addEqualityTesters([() => true]);
     expect.addSnapshotSerializer({ test: () => true, serialize: () => "?" }); vi.useFakeTimers(); vi.stubGlobal("setTimeout", 0)`,
  );
  same(workers, 1);
});

check("a file's own way of writing stacks stays in that file", async () => {
  const workers = await twice(
    `expect(new Error("a").stack).toMatch(/^Error: a/)`,
    `Error.prepareStackTrace = () => "mess"; expect(new Error().stack).toBe("mess")`,
  );
  same(workers, 1);
});
