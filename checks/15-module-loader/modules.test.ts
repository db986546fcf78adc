import { check, contains, same, section } from "../support/check.ts";
import { exitsWithFailure, loads, runFiles, uses } from "../support/command.ts";

section("Finding a module");

check("a specifier may leave out its extension, say .js for .ts, or name a folder", () =>
  loads(
    `import a from "./a"; import b from "./b.js"; import c from "./c";
     import d from "#own"; import e from "~/a"; import f from "pack/part";
     expect([a, b, c, d, e, f]).toEqual(["a", "b", "c", "b", "a", "for import"]);`,
    {
      "a.ts": `export default "a";`,
      "b.ts": `export default "b";`,
      "c/index.ts": `export default "c";`,
      "package.json": `{ "imports": { "#own": "./b.ts" } }`,
      "tsconfig.json": `{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }`,
      "node_modules/pack/package.json": `{ "exports": { "./part": { "require": "./no.cjs", "import": "./yes.mjs" } } }`,
      "node_modules/pack/yes.mjs": `export default "for import";`,
    },
  ),
);

check("a module that is missing is named with its importer, and may appear later", () =>
  loads(`
    import { renameSync, writeFileSync } from "node:fs";
    for (const name of ["late.ts", "a.test.ts"]) await expect(import("./late.ts")).rejects.toThrow(name);
    writeFileSync(import.meta.dirname + "/late.ts", "export default 1");
    expect((await import("./late.ts")).default).toBe(1);
    await import("./late");
    renameSync(import.meta.dirname + "/late.ts", import.meta.dirname + "/gone.ts");
    await expect(import("./late")).rejects.toThrow("Cannot find module");`),
);

section("Removing the types");

check("TypeScript and JSX follow the nearest tsconfig.json, or a pragma", () =>
  loads(
    `import { Colour, Point, marked } from "./types.ts"; import { Shape } from "./only-types.ts";
     import view from "./view.tsx"; import other from "./other.tsx";
     const shape: Shape = 1;
     expect([Colour.Green, new Point(3).x, marked, view, other]).toEqual([1, 3, ["move"], "h:b", "g:i"]);`,
    {
      "tsconfig.json": `{ "compilerOptions": { "experimentalDecorators": true, "jsx": "react", "jsxFactory": "h" } }`,
      "only-types.ts": `export type Shape = number; throw new Error("not to be loaded");`,
      "types.ts": `export enum Colour { Red, Green } export const marked = [];
        const mark = (_, name) => void marked.push(name);
        export class Point { constructor(public x: number) {} @mark move() {} }`,
      "view.tsx": `const h = (tag) => "h:" + tag; export default <b />;`,
      "other.tsx": `/** @jsx g */\nconst g = (tag) => "g:" + tag; export default <i />;`,
    },
  ),
);

section("Which names are imports?");

check("a local variable, a key or a label with an import's name is left alone", () =>
  loads(
    `import { x } from "./x.js";
     const seen = [
       ((x) => x)(1), (({ a: [x = 2] }) => x)({ a: [] }), { x: 3 }.x, { x }.x, { [x]: 4 }.imported,
       (() => { { var x = 5; } return x; })(), (() => { { let x = 0; } return x; })(),
       (() => { try { throw 6; } catch (x) { return x; } })(),
       (() => { for (const x of [7]) return x; })(), (function x() { return typeof x; })(),
       (() => { x: for (;;) break x; return x; })(), new (class { x = x; })().x,
       (() => { switch (x) { case "imported": let x = 8; return x; } })(),
     ];
     expect(seen.join()).toBe("1,2,3,imported,4,5,imported,6,7,function,imported,imported,8");`,
    { "x.js": `export const x = "imported";` },
  ),
);

section("The rewrite");

check("every form of import and export works, and exports are live", () =>
  loads(
    `import * as all from "./all.js"; import named, { count, step, self, "a b" as spaced } from "./one.js";
     step();
     expect([count, all.count, all.one.count, all.renamed, spaced]).toEqual([1, 1, 1, 1, 1]);
     expect([named(), self(), all.default, all.step]).toEqual(["default", undefined, undefined, "own"]);
     expect(Object.keys(all).sort()).toEqual(["a b", "count", "one", "renamed", "self", "step"]);`,
    {
      "one.js": `export let count = await Promise.resolve(0); export { count as "a b" };
        export const step = () => count++; export function self() { return this; }
        export default function () { return "default"; }`,
      "all.js": `export * from "./one.js"; export * as one from "./one.js";
        export { count as renamed } from "./one.js"; export const step = "own";`,
    },
  ),
);

section("The registry");

check("a module knows where it is, and its mode", () =>
  loads(`
    import { fileURLToPath } from "node:url";
    expect([fileURLToPath(import.meta.url), import.meta.dirname]).toEqual([__filename, __dirname]);
    expect(import.meta.filename).toMatch(/a\\.test\\.ts$/);
    expect([import.meta.env.MODE, import.meta.env.DEV, import.meta.env.PROD]).toEqual(["test", true, false]);
    expect([{ ...import.meta.env }.MODE, require.main === module]).toEqual(["test", false]);
    expect(require("node:path").basename(__filename)).toBe("a.test.ts");`),
);

check(
  "a cycle does not wait for itself, but a second importer waits for a slow module",
  () =>
    loads(
      `import { early } from "./a.js";
     expect(early).toBe("hoisted");
     const both = await Promise.all([import("./left.js"), import("./right.js")]);
     expect(both.map((each) => each.default)).toEqual([1, 1]);`,
      {
        "a.js": `export { early } from "./b.js"; export function f() { return "hoisted"; }`,
        "b.js": `import { f } from "./a.js"; export const early = f();`,
        "slow.js": `await new Promise((done) => setTimeout(done, 20)); export const value = 1;`,
        "left.js": `import { value } from "./slow.js"; export default value;`,
        "right.js": `import { value } from "./slow.js"; export default value;`,
      },
    ),
);

check("each test file gets its own copy of an ES module package", async () => {
  const file = `${uses("test")} import { next } from "ids"; test("t", () => ran(next()));`;
  const { ran } = await runFiles({
    "node_modules/ids/package.json": `{ "type": "module", "main": "index.js" }`,
    "node_modules/ids/index.js": `let id = 0; export const next = () => ++id;`,
    "a.test.ts": file,
    "b.test.ts": file,
  });
  same(ran, ["1", "1"]);
});

section("Finding the way back");

check("errors point at the line and column that the author wrote", async () => {
  const run = await runFiles({
    "lib.ts": `enum E {\n  A,\n}\ninterface I {}\nexport const fail = (_: I = E.A): never => { throw new Error("deep"); };`,
    "a.test.ts": `${uses("test")}import { fail } from "./lib.ts";\ntest("t", (): void => { fail(); });`,
    "b.test.ts": `${uses("test")}const é = "ééééééééééééé";\nconst = 1;`,
  });
  exitsWithFailure(run);
  contains(run.output, /lib\.ts:5:(52|56)/, "a.test.ts:3:25", "b.test.ts:3:7");
});

section("Compiling once");

check(
  "a test that has replaced JSON or fs can still import, and fail in the right place",
  async () => {
    const run = await runFiles({
      "late.ts": `export const value = "late"; export const fail = () => { throw new Error("mine"); };`,
      "a.test.ts": `${uses("test, vi, expect")} import fs from "node:fs"; test("t", async () => {
      for (const [owner, key] of [[JSON, "stringify"], [JSON, "parse"], [fs, "readFileSync"]]) vi.spyOn(owner, key).mockReturnValue("{}");
      const { value, fail } = await import("./late.ts");
      expect(value).to.equal("late"); ran(value); fail();
    });`,
    });
    same(run.ran, ["late"]);
    contains(run.output, "late.ts:1:");
  },
);
