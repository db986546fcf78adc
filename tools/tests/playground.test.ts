import { expect, test } from "bun:test";
import { isDeepStrictEqual as onNode } from "node:util";
import fc from "fast-check";
import { objectTo } from "../../docs/.vitepress/playground/file-list.ts";
import { AsyncLocalStorage } from "../../docs/.vitepress/playground/runtime/async-context.ts";
import {
  columnInSource,
  compile,
} from "../../docs/.vitepress/playground/runtime/compile.ts";
import { isDeepStrictEqual } from "../../docs/.vitepress/playground/runtime/deep-equal.ts";
import { Modules } from "../../docs/.vitepress/playground/runtime/modules.ts";
import { splitWords } from "../../docs/.vitepress/playground/session.ts";
import { judgeRun } from "../../docs/.vitepress/playground/verdict.ts";

// The parts of the playground that need no browser. The rest is in browser/.

function load(files, named = {}) {
  const modules = new Modules(new Map(Object.entries(files)));
  for (const entry of Object.entries(named)) modules.named.set(...entry);
  return modules.import("/a.ts");
}

test("every form of import and export works, and bindings are live", async () => {
  const a = await load({
    "/a.ts": `import make, { count, bump as up, type T } from "./b.ts"
      import * as all from "./b"
      import data from "./c.json" with { type: "json" }
      export * from "./b.ts"; export * as b from "./b.ts"; export { first as one } from "./b.ts"
      up()
      const late = await import("./b.ts")
      export default [make(), count, all.count, late === all, data.n, import.meta.url]`,
    "/b.ts": `export type T = 1; export let count: number = 0;
      export const { first, rest: [second = 2] } = { first: 1, rest: [] };
      function bump() { count++ } export { bump }
      export default function () { return "made" } [1].length`,
    "/c.json": '{ "n": 3 }',
  });
  expect(a.default).toEqual(["made", 1, 1, true, 3, "file:///a.ts"]);
  expect([a.one, a.second, a.b.first]).toEqual([1, 2, 1]);
});

test("modules in a circle load, and a missing one or a missing name is an error", async () => {
  const circle = {
    "/a.ts":
      'import { b } from "./b.ts"; export function a() { return 1 } export const sum = b;',
    "/b.ts": 'import { a } from "./a.ts"; export const b = a() + 1;',
  };
  expect((await load(circle)).sum).toBe(2);
  await expect(load({ "/a.ts": 'import "./b.ts"' })).rejects.toThrow("./b.ts");
  await expect(load({ "/a.ts": 'import "node:net"' })).rejects.toThrow(
    'no module "node:net"',
  );
  await expect(
    load({ "/a.ts": 'import { x } from "./b.ts"', "/b.ts": "" }),
  ).rejects.toThrow("no export named x");
});

test.each([
  ["let a = 1;\nlet b: number = ;", 2, 17],
  ["let a = 1;\n\nlet b: number, a = 2;", 3, 16],
  ["\nconst pattern = /(/;", 2, 17],
])("a syntax error has its place: %j", (source, line, column) => {
  const position = { file: "/a.ts", line, column };
  expect(() => compile("/a.ts", source)).toThrow(expect.objectContaining({ position }));
});

test("a column in the compiled code leads back to the source", () => {
  const line = "const n: number = await (await f<string>()).here();";
  const compiled = compile("/a.ts", `import { f } from "f"; await f();\n${line}`);
  const column = compiled.body.split("\n")[1].indexOf("here") + 1;
  expect(columnInSource(compiled, 2, column)).toBe(line.indexOf("here") + 1);
});

test("a store follows each of two tasks through their awaits and rejections", async () => {
  const source = `import { AsyncLocalStorage } from "node:async_hooks";
    const storage = new AsyncLocalStorage();
    export const seen = [];
    async function task() {
      await null;
      seen.push(storage.getStore());
      try { await Promise.reject(1) } catch { seen.push(storage.getStore()) }
    }
    await Promise.all([storage.run("a", task), storage.run("b", task)]);
    seen.push(storage.getStore());`;
  const { seen } = await load(
    { "/a.ts": source },
    { "node:async_hooks": { AsyncLocalStorage } },
  );
  expect(seen).toEqual(["a", "b", "a", "b", undefined]);
});

test("the page's isDeepStrictEqual agrees with the real one", () => {
  // Few leaves and keys, so that near misses are common.
  const value = fc.anything({
    values: [fc.constantFrom(0, -0, 1, "1", undefined, null, NaN)],
    key: fc.constantFrom("a", "b"),
    maxDepth: 2,
    maxKeys: 2,
    withMap: true,
    withSet: true,
    withDate: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  const pair = fc.oneof(fc.tuple(value, value), fc.clone(value, 2));
  const agrees = ([a, b]) => expect(isDeepStrictEqual(a, b)).toBe(onNode(a, b));
  fc.assert(fc.property(pair, agrees), { numRuns: 3000, seed: 1 });
});

test.each([
  [{ code: 0, output: "\x1b[32mTests: 2 passed, 0 failed, 2 total" }, "pass"],
  [{ code: 0, output: "Tests: 2 passed, 10 failed, 12 total" }, "fail"],
  [{ code: 0, output: "  ✗ a\nTests: 1 passed, 0 failed, 1 total" }, "fail"],
  [{ code: 0, output: "TAP version 13\nnot ok 1 - a" }, "plain"],
  [{ code: 0, output: "Tests: 0 passed, 0 failed, 0 total" }, "plain"],
  [{ code: 1, output: "Tests: 2 passed, 0 failed, 2 total" }, "fail"],
  [{ stopped: "Why.", output: "Tests: 2 passed, 0 failed, 2 total" }, "fail"],
])("only a run in which tests passed and none failed is green: %j", (outcome, tone) => {
  expect(judgeRun(outcome).tone).toBe(tone);
});

test("a command is split as a shell would split it", () => {
  expect(splitWords(` a.ts  -t "two words" --x='b c'`)).toEqual([
    "a.ts",
    "-t",
    "two words",
    "--x=b c",
  ]);
});

test("a new file needs a free path inside the stage", () => {
  const paths = ["src/index.ts"];
  expect(objectTo("src/mock/small-clock.ts", paths)).toBeUndefined();
  for (const path of [
    "",
    "src/",
    "../a.ts",
    "/a.ts",
    "src",
    "src/index.ts",
    "src/index.ts/a",
  ])
    expect(objectTo(path, paths)).toBeString();
});
