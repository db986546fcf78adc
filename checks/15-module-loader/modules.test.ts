import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { check, checkWith, contains, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  loads,
  runFiles,
  succeeds,
  uses,
} from "../support/command.ts";
import { links } from "../support/machine.ts";

const PAUSE = "await new Promise((done) => setTimeout(done, 20));";

section("Step 1: Turn an import into a load");

check("named, renamed, default and namespace imports each read the right export", () =>
  loads(
    `import first, { a, b as c, "x y" as d } from "./one.js"; import * as all from "./one.js";
     expect([first, a, c, d, all.b]).toEqual(["default", "a", "b", "spaced", "b"]);`,
    {
      "one.js": `export default "default"; export const a = "a", b = "b";
        const spaced = "spaced"; export { spaced as "x y" };`,
    },
  ),
);

check("an import with no names still loads, and keeps its neighbours apart", () =>
  loads(
    `import { n } from "bare"; expect([n, globalThis.wasLoaded]).toEqual([2, true]);`,
    {
      "node_modules/bare/index.mjs": `let n = 1\nimport "./effect.mjs"\n[n] = [2]\nexport { n }`,
      "node_modules/bare/effect.mjs": `globalThis.wasLoaded = true;`,
    },
  ),
);

section("Step 2: Read an import at each use");

const SELF = { "self.js": `export function self() { return this; } export const n = 1;` };

check("an import can be a value, an argument or a shorthand property", () =>
  loads(
    `import { n } from "./self.js"; expect([n + 1, String(n), { n }]).toEqual([2, "1", { n: 1 }]);`,
    SELF,
  ),
);

check("an imported function has no this, when it is called or tags a template", () =>
  loads(
    'import { self } from "./self.js"; expect(self()).toBeUndefined(); expect(self`text`).toBeUndefined();',
    SELF,
  ),
);

section("Step 3: Turn an export into a getter");

check("a declaration exports all of its names, and a list can rename them", () =>
  loads(
    `import * as all from "./all.js";
     expect({ ...all }).toEqual({ a: 1, b: 2, f: expect.any(Function), outer: 3, "x y": 3 });`,
    {
      "all.js": `export const { a, b } = { a: 1, b: 2 }; export function f() {}
        const inner = 3; export { inner as outer, inner as "x y" };`,
    },
  ),
);

check("a list of exports leaves a semicolon, which keeps its neighbours apart", () =>
  loads(`import { n } from "bare"; expect(n).toBe(2);`, {
    "node_modules/bare/index.mjs": `let n = 1\nexport { n }\n[n] = [2]`,
  }),
);

check("an export is live, and a spy on it is seen by its importers", () =>
  loads(
    `import * as counter from "./counter.js"; import { count, step } from "./counter.js";
     step(); expect(count).toBe(1);
     vi.spyOn(counter, "step").mockReturnValue("spied"); expect(step()).toBe("spied");`,
    { "counter.js": `export let count = 0; export const step = () => count++;` },
  ),
);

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

section("Step 4: Link a module to the registry");

check("a specifier is resolved from the module that wrote it", () =>
  loads(
    `import { near, later } from "./deep/user.js";
     expect([near, (await later()).place]).toEqual(["deep", "deep"]);`,
    {
      "place.js": `export const place = "top";`,
      "deep/place.js": `export const place = "deep";`,
      "deep/user.js": `export * from "./place.js"; import { place } from "./place.js";
        export const near = place, later = () => import("./place.js");`,
    },
  ),
);

check("import() takes a URL, and gives the runner under either of its names", () =>
  loads(
    `expect((await import(new URL("./one.js", import.meta.url))).one).toBe(1);
     expect((await import("vitest")).expect).toBe(expect);`,
    { "one.js": `export * from "./two.js";`, "two.js": `export const one = 1;` },
  ),
);

check("a module may import itself", () =>
  loads(`import { me, one } from "./me.js"; expect(me.one).toBe(one);`, {
    "me.js": `import * as me from "./me.js"; await import("./me.js"); export { me }; export const one = 1;`,
  }),
);

section("Step 5: Start a module once, and wait for it");

check("a module that throws runs once, and gives each importer the same error", () =>
  loads(
    `const attempt = () => import("./bad.js").catch((error) => error);
     const first = await attempt();
     expect(first.message).toBe("bad"); expect(await attempt()).toBe(first);`,
    { "bad.js": `export {}; throw new Error("bad");` },
  ),
);

check("an importer stops waiting for a module that has ended, even by throwing", () =>
  loads(
    `import { seen } from "./slow.js"; expect(await Promise.all(seen)).toEqual([1, 1]);`,
    {
      "slow.js": `import { ask } from "./good.js"; await import("./bad.js").catch(() => {});
      export const seen = [ask(), globalThis.askFromBad()]; ${PAUSE} export const value = 1;`,
      "good.js": `export const ask = async () => (await import("./slow.js")).value;`,
      "bad.js": `globalThis.askFromBad = async () => (await import("./slow.js")).value;
      export {}; throw new Error("bad");`,
    },
  ),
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

section("Step 6: Tell a cycle from a slow module");

check("a cycle of three modules ends, and each of them runs once", () =>
  loads(
    `import "./a.js"; import "./c.js"; expect(globalThis.ring).toEqual(["c", "b", "a"]);`,
    {
      "a.js": `import "./b.js"; (globalThis.ring ??= []).push("a");`,
      "b.js": `import "./c.js"; (globalThis.ring ??= []).push("b");`,
      "c.js": `import "./a.js"; (globalThis.ring ??= []).push("c");`,
    },
  ),
);

check("a module that is only slow is waited for by every importer", () =>
  loads(
    `const read = async () => (await import("./slow.js")).value;
     expect(await Promise.all([read(), read()])).toEqual([1, 1]);`,
    { "slow.js": `${PAUSE} export const value = 1;` },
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

section("Also in this stage");

checkWith(
  links(),
  "a linked test file imports from where it really is, and a loop of links ends",
  async () => {
    const { root, run } = createProject({
      "app/other.ts": "",
      "real/tests/a.test.ts": `${uses("test")} import { name } from "../name.ts"; test("t", () => ran(name));`,
      "real/name.ts": 'export const name = "real";',
    });
    symlinkSync(join(root, "real/tests"), join(root, "app/linked"), "junction");
    symlinkSync(join(root, "app"), join(root, "app/loop"), "junction");
    const result = await run(["run", "--root=app"]);
    succeeds(result);
    same(result.ran[0], "real");
  },
);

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

check(
  "a field with only a type is left alone where a tsconfig.json has no target",
  () => {
    const user = `class Base { constructor() { Object.assign(this, { name: "kept" }); } }
    class User extends Base { name!: string; } export default new User().name ?? "reset";`;
    const paths = ["none", "old/src/a", "old/src/a.old", "old/other", "new/a"];
    return loads(
      `const seen = []; for (const path of ${JSON.stringify(paths)}) seen.push((await import("./" + path + ".ts")).default);
     expect(seen).toEqual(["reset", "kept", "reset", "reset", "reset"]);`,
      {
        ...Object.fromEntries(paths.map((path) => [`${path}.ts`, user])),
        "old/tsconfig.json": `{ "include": ["src"], "exclude": ["**/*.old.ts"] }`,
        "new/tsconfig.json": `{ "compilerOptions": { "target": "ES2022" } }`,
      },
    );
  },
);

check("UTF-16 and a fault in a package.json are named as the cause", () =>
  loads(
    `import { writeFileSync } from "node:fs";
     const bytes = Buffer.from("\\uFEFFexport default 1", "utf16le");
     for (const [index, form] of [bytes, bytes.subarray(2), Buffer.from(bytes).swap16()].entries()) {
       writeFileSync(import.meta.dirname + "/" + index + ".ts", form);
       await expect(import("./" + index + ".ts")).rejects.toThrow(/\\d\\.ts .*UTF-16/);
     }
     await expect(import("bad")).rejects.toThrow(/bad.package\\.json is not valid JSON.*line 1/);
     await expect(import("shut/inner.js")).rejects.toMatchObject({ code: "ERR_PACKAGE_PATH_NOT_EXPORTED" });`,
    {
      "node_modules/bad/package.json": `{ "main": "index.js", }`,
      "node_modules/bad/index.js": "",
      "node_modules/shut/package.json": `{ "exports": "./index.js" }`,
      "node_modules/shut/inner.js": "",
    },
  ),
);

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

check("a module knows where it is, and its mode", () =>
  loads(`
    import { fileURLToPath } from "node:url";
    expect([fileURLToPath(import.meta.url), import.meta.dirname]).toEqual([__filename, __dirname]);
    expect([import.meta.main, import.meta.resolve("file:///no/x.js")]).toEqual([false, "file:///no/x.js"]);
    expect(import.meta.filename).toMatch(/a\\.test\\.ts$/);
    expect([import.meta.env.MODE, import.meta.env.DEV, import.meta.env.PROD]).toEqual(["test", true, false]);
    expect([{ ...import.meta.env }.MODE, require.main === module]).toEqual(["test", false]);
    expect(require("node:path").basename(__filename)).toBe("a.test.ts");`),
);

check("errors point at the line and column that the author wrote", async () => {
  const run = await runFiles({
    "lib.ts": `enum E {\n  A,\n}\ninterface I {}\nexport const fail = (_: I = E.A): never => { throw new Error("deep"); };`,
    "a.test.ts": `${uses("test")}import { fail } from "./lib.ts";\ntest("t", (): void => { fail(); });`,
    "b.test.ts": `${uses("test")}const é = "ééééééééééééé";\nconst = 1;`,
  });
  exitsWithFailure(run);
  contains(run.output, /lib\.ts:5:(52|56)/, "a.test.ts:3:25", "b.test.ts:3:7");
});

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
