import { check, checkWith, Mismatch, same, section } from "../support/check.ts";
import { createProject, loads, succeeds, uses } from "../support/command.ts";
import { randomGraph } from "./random-graph.ts";

const MODULE = `{ "type": "module", "main": "index.js" }`;

section("Packages are linked as Node links them");

/** Imports each graph's first module, and writes down all that happens. */
const DRIVER = `
  import { writeFileSync } from "node:fs";
  globalThis.see = (what, read) => {
    try {
      const value = read();
      log.push(what + " " + (typeof value === "function" ? value() : value));
    } catch (error) { log.push(what + " " + error.name); }
  };
  export async function drive(seeds, output) {
    const logs = {};
    for (const seed of seeds) {
      globalThis.log = logs[seed] = [];
      const [{ value: all = {}, reason }] = await Promise.allSettled([import("graph" + seed + "/m0.js")]);
      // When one module fails, others may still be running.
      await new Promise(setImmediate);
      if (reason) log.push(reason instanceof RangeError ? reason.message : reason.name);
      // Only newer versions of Node give CommonJS an export of this name.
      for (const name of Object.keys(all)) if (name !== "module.exports") see(name, () => all[name]);
    }
    writeFileSync(output, JSON.stringify(logs));
  }`;

const node = Bun.which("node");

// RUNLET_SEEDS=1000,500 tries 500 other graphs.
checkWith(
  { isMet: Boolean(node), what: "Node" },
  "random module graphs load as they do on Node",
  async () => {
    const [first = 1, count = 200] =
      process.env.RUNLET_SEEDS?.split(",").map(Number) ?? [];
    const seeds = Array.from({ length: count }, (_, index) => first + index);
    const project = createProject({
      "node_modules/driver/package.json": MODULE,
      "node_modules/driver/index.js": DRIVER,
      "node.mjs": `import { drive } from "driver"; await drive([${seeds}], "node.json");`,
      "a.test.ts": `${uses("test")} import { drive } from "driver"; test("t", () => drive([${seeds}], "ours.json"), 0);`,
    });
    for (const seed of seeds)
      for (const [name, text] of Object.entries(randomGraph(seed)))
        project.write(`node_modules/graph${seed}/${name}`, text);
    const { exitCode, stderr } = Bun.spawnSync([node!, "node.mjs"], {
      cwd: project.root,
    });
    if (exitCode !== 0) throw new Mismatch("Node runs the graphs.", String(stderr));
    succeeds(await project.run(["run"]));
    const [ours, nodes] = ["ours.json", "node.json"].map((name) =>
      JSON.parse(project.read(name)),
    );
    const differing = seeds.filter((seed) => `${ours[seed]}` !== `${nodes[seed]}`);
    for (const seed of differing)
      same({ differing, seed, log: ours[seed] }, { differing, seed, log: nodes[seed] });
  },
);

check("a package's import is refused where Node refuses it, before anything runs", () =>
  loads(
    `await expect(import("p/missing.js")).rejects.toThrow(/lib\\.js.* does not provide an export named 'gone'/);
     await expect(import("p/missing.js")).rejects.toThrow(SyntaxError);
     await expect(import("p/ambiguous.js")).rejects.toThrow("conflicting star exports named 'kept'");
     for (const [name, code] of [["short", "ERR_MODULE_NOT_FOUND"], ["json", "ERR_IMPORT_ATTRIBUTE_MISSING"], ["style", "ERR_UNKNOWN_FILE_EXTENSION"]])
       await expect(import("p/" + name + ".js")).rejects.toMatchObject({ code });
     expect(globalThis.hasRun).toBeUndefined();
     expect((await import("p/right.js")).default).toEqual([1, undefined, "undefined"]);
     expect((await import("for-bundlers")).default).toEqual([undefined, 1]);`,
    {
      "node_modules/p/package.json": MODULE,
      "node_modules/p/lib.js": `globalThis.hasRun = true; export const kept = 1;`,
      "node_modules/p/twin.js": `export const kept = 2;`,
      "node_modules/p/both.js": `export * from "./lib.js"; export * from "./twin.js";`,
      "node_modules/p/one.json": "1",
      "node_modules/p/a.css": "",
      "node_modules/p/missing.js": `import { kept, gone } from "./lib.js";`,
      "node_modules/p/ambiguous.js": `import { kept } from "./both.js";`,
      "node_modules/p/short.js": `import "./lib";`,
      "node_modules/p/json.js": `import "./one.json";`,
      "node_modules/p/style.js": `import "./a.css";`,
      "node_modules/p/right.js": `import one from "./one.json" with { type: "json" };
        export default [one, import.meta.env, typeof require];`,
      "node_modules/for-bundlers/index.js": `import { gone, kept } from "./lib"; export default [gone, kept];`,
      "node_modules/for-bundlers/lib.js": `export const kept = 1;`,
    },
  ),
);

check("a package finds its dependencies as Node does", () =>
  loads(
    `import all from "p"; expect(all).toEqual(["main", "index", "own", "inner", 1, 2]);
     await expect(import("p/unseen.js")).rejects.toThrow("does not provide an export named 'hidden'");
     await expect(import("p/absent.js")).rejects.toThrow("Cannot find package 'absent'");
     const { load } = await import("p"); expect((await load(__dirname + "/mine.ts")).list).toBe((await import("./mine.ts")).list);`,
    {
      "node_modules/p/package.json": `{ "type": "module", "imports": { "#own": "./own.js" } }`,
      "node_modules/p/own.js": `export default "own";`,
      "node_modules/p/index.js": `import main from "short-main"; import index from "no-main"; import own from "#own";
        import inner from "untyped"; import { one, two } from "old";
        export default [main, index, own, inner, one, two]; export const load = (name) => import(name);`,
      "node_modules/p/unseen.js": `import { hidden } from "old";`,
      "node_modules/p/absent.js": `import "absent";`,
      "node_modules/short-main/package.json": `{ "main": "lib/main", "module": "no.js" }`,
      "node_modules/short-main/lib/main.js": `module.exports = "main";`,
      "node_modules/no-main/package.json": `{ "module": "no.js" }`,
      "node_modules/no-main/no.js": `export default "no";`,
      "node_modules/no-main/index.js": `module.exports = "index";`,
      "node_modules/untyped/package.json": `{ "exports": { "import": "./inner.js" } }`,
      "node_modules/untyped/inner.js": `export default "inner";`,
      "node_modules/old/index.js": `module.exports = require("./real");`,
      "node_modules/old/real.js": `exports.one = 1; exports["two"] = 2; Object.assign(exports, { hidden: 3 });`,
      "mine.ts": `export const list: string[] = [];`,
    },
  ),
);

check("the project finds names in a package's default, and a package does not", () =>
  loads(
    `import { member } from "modern"; import seen from "user"; expect([member, seen]).toEqual([1, undefined]);`,
    {
      "node_modules/modern/package.json": MODULE,
      "node_modules/modern/index.js": `export default { member: 1 };`,
      "node_modules/user/package.json": MODULE,
      "node_modules/user/index.js": `import * as all from "modern"; export default all.member;`,
    },
  ),
);

check(
  "a package can import a data: URL, and its errors point at its own lines",
  async () => {
    const run = await createProject({
      "node_modules/p/package.json": MODULE,
      "node_modules/p/index.js": `export const { default: five } = await import("data:text/javascript,export default 5");
      export const { stack } = new Error();`,
      "a.test.ts": `${uses("expect, test")} import { five, stack } from "p";
      test("t", () => { expect(five).toBe(5); expect(stack).toMatch(/index\\.js:2:/); });`,
    }).run(["run"]);
    succeeds(run);
  },
);
