import { check, same, section } from "../support/check.ts";
import { loads, runFiles, succeeds, uses } from "../support/command.ts";

const MODULE = `{ "type": "module", "main": "index.js" }`;

section("Node's rules for packages");

check("require, and a package's import, meet the condition module-sync", () =>
  loads(
    `import { kind } from "user"; expect([kind, require("dual").kind]).toEqual(["sync", "sync"]);`,
    {
      "node_modules/user/index.mjs": `export { kind } from "dual";`,
      "node_modules/user/package.json": `{ "main": "index.mjs" }`,
      "node_modules/dual/package.json": `{ "exports": { "module-sync": "./index.mjs" } }`,
      "node_modules/dual/index.mjs": `export const kind = "sync";`,
    },
  ),
);

check(
  "the project finds names in a compiled default, and the word exports makes no CommonJS",
  () =>
    loads(
      `import { greet } from "compiled"; import "./word.js";
     expect([greet, globalThis.isStrict]).toEqual(["hi", true]);`,
      {
        "node_modules/compiled/index.js": `exports.__esModule = true; exports.default = { greet: "hi" };`,
        "word.js": `const pack = { exports: [] }, text = "module.exports"; pack.exports.push(text);
        globalThis.isStrict = !(function () { return this; })();`,
      },
    ),
);

/** Exports `twice(n)`, which is `add(n, n)` with the `add` of "./add.js". */
const WASM =
  "0061736d01000000010c0260027f7f017f60017f017f021001082e2f6164642e6a7303616464000003020101" +
  "07090105747769636500010a0a0108002000200010000b";

check("WebAssembly can be imported, by the project and by a package", () =>
  loads(
    `import { writeFileSync } from "node:fs";
     for (const folder of ["", "/node_modules/p"]) writeFileSync(__dirname + folder + "/twice.wasm", "${WASM}", "hex");
     expect([(await import("./twice.wasm")).twice(2), (await import("p")).twice(3)]).toEqual([4, 6]);
     const { default: init } = await import("./twice.wasm?init");
     expect((await init({ "./add.js": { add: () => 7 } })).exports.twice(0)).toBe(7);`,
    {
      "add.js": `export const add = (a, b) => a + b;`,
      "node_modules/p/package.json": MODULE,
      "node_modules/p/add.js": `export const add = (a, b) => a + b;`,
      "node_modules/p/index.js": `export { twice } from "./twice.wasm";`,
    },
  ),
);

check("import() works in text that a package evaluates", () =>
  loads(
    `import { byFunction, byEval } from "lazy"; import { list } from "state";
     expect((await byFunction("state")).list).toBe(list);
     expect((await byEval("state")).list).toBe(list);`,
    {
      "node_modules/lazy/index.js": `exports.byFunction = new Function("name", "return import(name)");
        exports.byEval = (name) => eval("import(name)");`,
      "node_modules/state/package.json": MODULE,
      "node_modules/state/index.js": `export const list = [];`,
    },
  ),
);

section("Around require");

check("require goes through the hooks of Module, which last for one file", async () => {
  const file = `${uses("expect, test")} import Module from "node:module";
    test("t", () => {
      expect([require("./user.cjs"), require.extensions[".up"], Module._load.isMine]).toEqual(["real", undefined, undefined]);
      const fresh = () => (delete require.cache[require.resolve("./user.cjs")], require("./user.cjs"));
      const { _load, _resolveFilename, prototype: { require: ask } } = Module;
      Module._resolveFilename = (name, ...rest) => _resolveFilename(name.replace("mail", "other"), ...rest);
      expect(fresh()).toBe("other");
      Module._load = Object.assign((name, parent) => (/mail/.test(name) ? "loaded" : _load(name, parent)), { isMine: true });
      expect(fresh()).toBe("loaded");
      Module.prototype.require = function (name) { return /mail/.test(name) ? "asked" : ask.call(this, name); };
      expect(fresh()).toBe("asked");

      require.extensions[".up"] = (module, path) => {
        const { _compile } = module;
        module._compile = (source) => _compile.call(module, "module.exports = '" + source.toUpperCase() + "'", path);
        require.extensions[".js"](module, path);
      };
      expect(require("./word")).toBe("LOUD");
      Module.wrapper[1] = "; module.exports = secret;" + Module.wrapper[1];
      const made = new Module("made"); made.load(require.resolve("./other.cjs"));
      ran(made.exports);
    });`;
  const run = await runFiles({
    "user.cjs": `module.exports = require("./mail.cjs");`,
    "mail.cjs": `module.exports = "real";`,
    "other.cjs": `const secret = "inner"; module.exports = "other";`,
    "word.up": "loud",
    "a.test.ts": file,
    "b.test.ts": file,
  });
  succeeds(run);
  same(run.ran, ["inner", "inner"]);
});

check("a module knows its parent and its paths, and require.resolve takes others", () =>
  loads(
    `import { join } from "node:path";
     const self = require("./lib/self.cjs"), inner = join(__dirname, "deep", "node_modules", "inner", "index.js");
     expect([self.parent.filename, self.parent.children]).toEqual([__filename, [self]]);
     expect(self.paths.slice(0, 2)).toEqual([join(__dirname, "lib", "node_modules"), join(__dirname, "node_modules")]);
     expect([require.resolve.paths("fs"), require.resolve.paths("./a")]).toEqual([null, [__dirname]]);
     expect(require.resolve("inner", { paths: [join(__dirname, "lib"), join(__dirname, "deep")] })).toBe(inner);
     expect(() => self.require("inner")).toThrow("Cannot find module 'inner'");
     self.paths.push(join(__dirname, "deep", "node_modules"));
     expect(self.require("inner")).toBe("inner");`,
    {
      "lib/self.cjs": `module.exports = module;`,
      "deep/node_modules/inner/index.js": `module.exports = "inner";`,
    },
  ),
);
