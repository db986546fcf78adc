import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { check, contains, same, section } from "../support/check.ts";
import { createProject, loads, runFiles, uses } from "../support/command.ts";

section("Step 1: Wrap a CommonJS file in a function");

check("the code decides a file's format, and it may end in a comment", () =>
  loads(
    `import old from "old"; import { modern } from "modern"; import own from "./own.js";
     import "./plain.js";
     expect([old, modern, own, globalThis.isModule]).toEqual([1, 2, 3, true]);`,
    {
      "node_modules/old/index.js": `#!/usr/bin/env node\nmodule.exports = 1; // The end.`,
      "node_modules/modern/index.js": `export const modern = 2;`,
      "own.js": `module.exports = 3;`,
      "plain.js": `globalThis.isModule = !(function () { return this; })();`,
    },
  ),
);

check("import() in a CommonJS file reaches the test file's registry", () =>
  loads(
    `import { list } from "./lib/list.js"; import both from "./lib/both.cjs";
     for (const each of await both()) expect(each.list).toBe(list);`,
    {
      "lib/list.js": `export const list = [];`,
      "lib/both.cjs": `module.exports = () => Promise.all([import("./list.js"), import("./list")]);`,
    },
  ),
);

section("Step 2: Call the function");

check("a CommonJS file has exports as its this, and knows its file and folder", () =>
  loads(
    `import { join } from "node:path"; const folder = join(__dirname, "lib");
     expect(require("./lib/where.cjs").seen).toEqual([true, true, join(folder, "where.cjs"), folder, "near"]);`,
    {
      "lib/near.cjs": `module.exports = "near";`,
      "lib/where.cjs": `exports.seen = [this === exports, module.exports === exports, __filename, __dirname, require("./near.cjs")];`,
    },
  ),
);

check("import() in a CommonJS file starts from that file", () =>
  loads(`expect((await require("./lib/later.cjs")()).place).toBe("lib");`, {
    "place.js": `export const place = "top";`,
    "lib/place.js": `export const place = "lib";`,
    "lib/later.cjs": `module.exports = () => import("./place.js");`,
  }),
);

section("Step 3: Require each file once");

check("require gives the last value of module.exports, and runs a file once", () =>
  loads(
    `expect([require("./zero.cjs"), require("./zero.cjs"), globalThis.zeroRuns]).toEqual([0, 0, 1]);
     expect(require.cache[require.resolve("./zero.cjs")].loaded).toBe(true);
     expect(require("runlet").expect).toBe(expect);`,
    {
      "zero.cjs": `globalThis.zeroRuns = (globalThis.zeroRuns ?? 0) + 1; module.exports = 0;`,
    },
  ),
);

check("require copes with cycles, missing modules, failures and a cleared cache", () =>
  loads(
    `expect(require("./a.cjs")).toEqual({ early: 1, seen: ["early"] });
     expect(() => require("absent")).toThrow(expect.objectContaining({ code: "MODULE_NOT_FOUND" }));
     expect(() => require("./bad.cjs")).toThrow("bad");
     expect(() => require("./bad.cjs")).toThrow("bad");
     const first = require("./a.cjs");
     delete require.cache[require.resolve("./a.cjs")];
     expect(require("./a.cjs")).not.toBe(first);
     expect(require("dual")).toBe("required");`,
    {
      "a.cjs": `exports.early = 1; exports.seen = require("./b.cjs");`,
      "b.cjs": `module.exports = Object.keys(require("./a.cjs"));`,
      "bad.cjs": `throw new Error("bad");`,
      "node_modules/dual/package.json": `{ "exports": { "import": "./no.mjs", "require": "./yes.js" } }`,
      "node_modules/dual/yes.js": `module.exports = "required";`,
    },
  ),
);

check(
  "each test file gets its own copy of a CommonJS package, however it asks",
  async () => {
    const file = `${uses("test")} import { next } from "ids"; import { createRequire } from "node:module";
    test("t", () => ran([next(), require("ids").next(), createRequire(import.meta.url)("ids").next()]));`;
    const { ran } = await runFiles({
      "node_modules/ids/index.js": `let id = require("./first.json"); exports.next = () => id++;`,
      "node_modules/ids/first.json": "1",
      "a.test.ts": file,
      "b.test.ts": file,
    });
    same(ran, ["1,2,3", "1,2,3"]);
  },
);

check("Node's own modules and addons are left to the runtime", () =>
  loads(
    `expect(require("path")).toBe(process.getBuiltinModule("node:path"));
     expect(require("node:module")).toBe(require("node:module"));
     expect(() => require("./text.node")).toThrow();`,
    { "text.node": `module.exports = "JavaScript, and not machine code";` },
  ),
);

section("Step 4: Present one value as a namespace");

check("the value is the default, and the keys of an object or a function are names", () =>
  loads(
    `import * as object from "./object.cjs"; import * as callable from "./callable.cjs";
     import * as text from "./text.cjs"; import * as nothing from "./nothing.cjs";
     expect({ ...object }).toEqual({ a: 1, default: { a: 1, default: 2 } });
     expect(Object.keys(callable).sort()).toEqual(["b", "default"]);
     expect([{ ...text }, { ...nothing }]).toEqual([{ default: "abc" }, { default: null }]);`,
    {
      "object.cjs": `module.exports = { a: 1, default: 2 };`,
      "callable.cjs": `module.exports = Object.assign(() => {}, { b: 1 });`,
      "text.cjs": `module.exports = "abc";`,
      "nothing.cjs": `module.exports = null;`,
    },
  ),
);

check("a name follows its property, even one that is added later", () =>
  loads(
    `import { count, late, step } from "./counter.cjs"; step(); expect([count, late]).toEqual([1, true]);`,
    {
      "counter.cjs": `exports.count = 0; exports.step = () => { exports.count++; exports.late = true; };`,
    },
  ),
);

check("a name of one of Node's own modules does not follow its property", () =>
  loads(`import os, { hostname } from "node:os"; const real = hostname;
    const spy = vi.spyOn(os, "hostname"); const seen = hostname; spy.mockRestore();
    expect(seen).toBe(real);`),
);

section("Step 5: Choose what the default means");

check("a compiled default is unwrapped for the project, and not for a package", () =>
  loads(
    `import compiled, { named } from "compiled"; import plain from "plain"; import seen from "user";
     import whole, { act } from "object"; vi.spyOn(whole, "act").mockReturnValue("spied"); expect(act()).toBe("spied");
     expect([compiled, named, plain(), seen.default]).toEqual(["inner", 1, "called", "inner"]);`,
    {
      "node_modules/compiled/index.js": `exports.__esModule = true; exports.default = "inner"; exports.named = 1;`,
      "node_modules/plain/index.js": `module.exports = () => "called";`,
      "node_modules/object/index.js": `module.exports = { act: () => "real" };`,
      "node_modules/user/index.mjs": `export { default } from "compiled";`,
    },
  ),
);

check("a default is unwrapped only if there is one, and __esModule is set", () =>
  loads(
    `import unmarked from "./unmarked.cjs"; import named from "./named.cjs";
     import zero from "./zero.cjs"; import nothing from "./nothing.cjs";
     expect([unmarked, named.a, zero, nothing]).toEqual([{ default: 1 }, 1, 0, null]);`,
    {
      "unmarked.cjs": `exports.default = 1;`,
      "named.cjs": `exports.__esModule = true; exports.a = 1;`,
      "zero.cjs": `exports.__esModule = true; exports.default = 0;`,
      "nothing.cjs": `module.exports = null;`,
    },
  ),
);

section("Files that are not code");

check("JSON, styles, images and ?raw can be imported", () =>
  loads(
    `import data, { size } from "./data.json"; import "./plain.css"; import styles from "./a.module.css";
     import logo from "./img/logo.png"; import icon from "/icon.svg"; expect(icon).toBe("/icon.svg"); import text from "./plain.css?raw";
     expect([data, size, logo, text]).toEqual([{ size: 2 }, 2, "/img/logo.png", "b {}"]);
     expect(styles.title).toBe("_title_3e0643");
     await expect(import("./broken.json")).rejects.toThrow("broken.json");
     await expect(import("./absent.css")).rejects.toThrow("absent.css");`,
    {
      "data.json": `\uFEFF{ "size": 2 }`,
      "broken.json": "{",
      "plain.css": "b {}",
      "a.module.css": ".title {}",
      "img/logo.png": "",
      "public/icon.svg": "",
    },
  ),
);

check("an image outside the root has the address that Vite gives it", async () => {
  const { root, run } = createProject({
    "out.svg": "",
    "app/a.test.ts": `${uses("test")} import url from "../out.svg"; test("t", () => ran(decodeURI(url)));`,
  });
  const folder = root.replaceAll("\\", "/").replace(/^\//, "");
  same((await run(["run", "--root=app"])).ran, [`/@fs/${folder}/out.svg`]);
});

section("A cache that cannot lie");

check(
  "an edit, a new option, damage or a cache that cannot be written changes no result",
  async () => {
    const project = createProject({
      "node_modules/.keep": "",
      "tsconfig.json": `{ "compilerOptions": { "jsx": "react", "jsxFactory": "f" } }`,
      "value.tsx": `const f = () => "f", g = () => "g"; export default <b /> + "one";`,
      "a.test.ts": `${uses("test")} import value from "./value.tsx"; test("t", () => ran(value));`,
    });
    const seen = async () => (await project.run(["run"])).ran.join();
    same(await Promise.all([seen(), seen()]), ["fone", "fone"]);
    project.write("value.tsx", project.read("value.tsx").replace("one", "two"));
    same(await seen(), "ftwo");
    project.write("tsconfig.json", project.read("tsconfig.json").replace('"f"', '"g"'));
    same(await seen(), "gtwo");

    const cache = join(project.root, "node_modules", ".cache", "runlet");
    const entries = readdirSync(cache, { recursive: true })
      .map((name) => join(cache, name))
      .filter((path) => statSync(path).isFile());
    contains(entries.map((path) => readFileSync(path, "utf8")).join(), /\btwo\b/);
    // The last is in the code. An entry may hold the source too.
    for (const path of entries) {
      const damaged = readFileSync(path, "latin1").replace(/(.*)\btwo\b/s, "$1bad");
      writeFileSync(path, damaged, "latin1");
    }
    same(await seen(), "gtwo");
    renameSync(cache, `${cache}-gone`);
    writeFileSync(cache, "a file, where the folder should be");
    same(await seen(), "gtwo");
  },
);

check("a file that a test changes, moves or removes is seen, however old it was", () =>
  loads(
    `const fs = require("node:fs"), path = (name) => __dirname + "/node_modules/p/" + name;
     function load() {
       for (const id in require.cache) delete require.cache[id];
       return require("p");
     }
     fs.utimesSync(path("part.js"), 1000, 1000);
     // A file that has just been written is read again in any case.
     await new Promise((done) => setTimeout(done, 2100));
     expect([load(), load()]).toEqual([1, 1]);
     fs.writeFileSync(path("part.js"), "module.exports = 2;");
     fs.utimesSync(path("part.js"), 1000, 1000);
     await new Promise((done) => setTimeout(done, 2100));
     expect(load()).toBe(2);
     fs.rmSync(path("part.js"));
     expect(load).toThrow(expect.objectContaining({ code: "MODULE_NOT_FOUND" }));
     fs.writeFileSync(path("part.json"), "3");
     expect(load()).toBe(3);`,
    {
      "node_modules/p/index.js": `module.exports = require("./part");`,
      "node_modules/p/part.js": "module.exports = 1;",
    },
  ),
);

section("Also in this stage");

check("an installed package wins over the one that Bun has under its name", () =>
  loads(
    `import ws from "ws"; expect([ws, require("undici")]).toEqual(["own ws", "own undici"]);`,
    {
      "node_modules/ws/index.js": `module.exports = "own ws";`,
      "node_modules/undici/index.js": `module.exports = "own undici";`,
    },
  ),
);
