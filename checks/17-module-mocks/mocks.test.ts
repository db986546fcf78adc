import { check, contains, same, section } from "../support/check.ts";
import { exitsWithFailure, loads, runFiles, uses } from "../support/command.ts";

const SHOP = {
  "tax.ts": `export const rate = () => 20; export const name = "VAT"; export const codes = [1];`,
  "price.ts": `import { rate } from "./tax.ts"; export const price = 100 + rate(); export const now = () => rate();`,
};

section("Hoisting");

check("vi.mock and vi.hoisted run before the imports, in the order written", () =>
  loads(
    `import { price } from "./price.ts";
     expect(price).toBe(105);
     const { rate } = await vi.hoisted(async () => ({ rate: () => 5 }));
     vi.mock(import("./tax.ts"), () => ({ rate }));
     vi.mock("./price.ts"); vi.unmock("./price.ts");`,
    SHOP,
  ),
);

check("a vi.mock that is not at the top level is an error", async () => {
  const run = await runFiles({
    ...SHOP,
    "a.test.ts": `${uses("test, vi")} test("t", () => { vi.mock("./tax.ts"); });`,
  });
  exitsWithFailure(run);
  contains(run.output, /top.level/i, "doMock");
});

check("a path is relative to the file that wrote it", () =>
  loads(
    `import "./helpers/mocks.ts"; import { price } from "./price.ts"; expect(price).toBe(101);`,
    {
      ...SHOP,
      "helpers/mocks.ts": `import { vi } from "runlet"; vi.mock("../tax", () => ({ rate: () => 1 }));`,
    },
  ),
);

section("Three kinds of stand-in");

check("a factory must return an object, with every export that is used", () =>
  loads(
    `import * as tax from "./tax.ts";
     vi.mock("./tax.ts", () => ({}));
     vi.mock("./price.ts", () => 5);
     for (const name of ["tax", "rate"]) expect(() => tax.rate).toThrow(name);
     await expect(import("./price.ts")).rejects.toThrow("object");`,
    SHOP,
  ),
);

check("with no factory, a file in __mocks__ is used, or else an automock", () =>
  loads(
    `import * as tax from "./tax.ts"; import own from "./lib/own.ts"; import pack from "pack";
     import { sep } from "node:path"; import { now } from "./price.ts";
     vi.mock("./tax.ts"); vi.mock("./lib/own.ts"); vi.mock("pack"); vi.mock("path");
     vi.mock("./price.ts", { spy: true });
     expect([tax.rate(), tax.name, tax.codes]).toEqual([undefined, "VAT", []]);
     expect([own, pack, sep]).toEqual(["own mock", "pack mock", "|"]);
     vi.mocked(tax.rate).mockReturnValue(7);
     expect(now()).toBe(7);
     expect(now).toHaveBeenCalledOnce();`,
    {
      ...SHOP,
      "lib/own.ts": "export default 0;",
      "lib/__mocks__/own.ts": `export default "own mock";`,
      "node_modules/pack/index.js": "",
      "__mocks__/pack.js": `export default "pack mock";`,
      "__mocks__/path.js": `export const sep = "|";`,
    },
  ),
);

section("A registry that can lie");

check("a factory runs once, and can get at the original in three ways", () =>
  loads(
    `import { rate, name, all } from "./tax.ts"; import { price } from "./price.ts";
     const made = vi.hoisted(() => vi.fn());
     vi.mock("./tax.ts", async (importOriginal) => {
       made();
       const all = [await importOriginal(), await vi.importActual("./tax.ts"), await import("./tax.ts")];
       return { ...all[0], rate: () => 0, all };
     });
     expect([rate(), name, price, all.map((each) => each.rate())]).toEqual([0, "VAT", 100, [20, 20, 20]]);
     expect(made).toHaveBeenCalledOnce();`,
    SHOP,
  ),
);

check("a factory may import a module that imports the mocked one", () =>
  loads(
    `import { was } from "./tax.ts";
     vi.mock("./tax.ts", async () => ({ was: (await import("./price.ts")).price }));
     expect(was).toBe(120);`,
    SHOP,
  ),
);

check("a package's imports are not mocked, and nor is require", () =>
  loads(
    `import { name } from "pack"; import { seen } from "user";
     vi.mock("pack", () => ({ name: "mock" }));
     expect([name, seen, require("pack").name]).toEqual(["mock", "real", "real"]);`,
    {
      "node_modules/pack/index.js": `exports.name = "real";`,
      "node_modules/user/index.mjs": `export { name as seen } from "pack";`,
    },
  ),
);

check("doMock applies to later imports, and resetModules makes them load again", () =>
  loads(
    `const price = async () => (await import("./price.ts")).price;
     expect(await price()).toBe(120);
     vi.doMock("./tax.ts", () => ({ rate: () => 1 }));
     expect(await price()).toBe(120);
     vi.resetModules();
     expect(await price()).toBe(101);
     vi.doUnmock("./tax.ts"); vi.resetModules();
     expect(await price()).toBe(120);
     expect((await vi.importMock("./tax.ts")).rate()).toBeUndefined();
     let loaded;
     import("./slow.ts").then(() => import("./tax.ts")).then((tax) => (loaded = tax.name));
     await vi.dynamicImportSettled();
     expect(loaded).toBe("VAT");`,
    {
      ...SHOP,
      "slow.ts": "await new Promise((done) => setTimeout(done, 20)); export {};",
    },
  ),
);

check(
  "a spy on an export is seen by other modules, and a mock stays in its file",
  async () => {
    const file = (
      before,
    ) => `${uses("test, vi")} import * as tax from "./tax.ts"; import { now } from "./price.ts";
    ${before}; test("t", () => ran(now()));`;
    const { ran } = await runFiles({
      ...SHOP,
      "a.test.ts": file(`vi.mock("./tax.ts", () => ({ rate: () => 1 }))`),
      "b.test.ts": file(`vi.spyOn(tax, "rate").mockReturnValue(2)`),
      "c.test.ts": file(""),
    });
    same(ran.sort(), ["1", "2", "20"]);
  },
);

check("a spied module shares its objects with the test", () =>
  loads(
    `import { options, read, Pot, pot } from "./real.ts";
     vi.mock("./real.ts", { spy: true });
     options.isOn = true;
     expect([read(), pot.size(), pot instanceof Pot]).toEqual([true, 1, true]);`,
    {
      "real.ts": `export const options = { isOn: false }, read = () => options.isOn;
        export class Pot { #size = 1; size() { return this.#size; } } export const pot = new Pot();`,
    },
  ),
);

check("resetModules covers CommonJS, JSON and files in __mocks__", () =>
  loads(
    `vi.mock("./own.ts");
     for (const path of ["./old.cjs", "./data.json", "./own.ts"]) {
       (await import(path)).default.push(1);
       vi.resetModules();
       expect((await import(path)).default).toEqual([]);
     }`,
    {
      "old.cjs": "module.exports = [];",
      "data.json": "[]",
      "own.ts": "",
      "__mocks__/own.ts": "export default [];",
    },
  ),
);
