import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { check, contains, same, section } from "../support/check.ts";
import { createProject, loads, runFiles, uses } from "../support/command.ts";

section("Our own require");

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

section("Importing CommonJS");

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
    for (const path of entries)
      writeFileSync(path, readFileSync(path, "utf8").replace(/\btwo\b/, "bad"));
    same(await seen(), "gtwo");
    renameSync(cache, `${cache}-gone`);
    writeFileSync(cache, "a file, where the folder should be");
    same(await seen(), "gtwo");
  },
);
