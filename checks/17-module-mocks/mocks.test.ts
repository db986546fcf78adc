import { check, contains, same, section } from "../support/check.ts";
import { exitsWithFailure, loads, runFiles, uses } from "../support/command.ts";

const SHOP = {
  "tax.ts": `export const rate = () => 20; export const name = "VAT"; export const codes = [1];`,
  "price.ts": `import { rate } from "./tax.ts"; export const price = 100 + rate(); export const now = () => rate();`,
};

section("Step 1: Find the calls to hoist");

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

check("vi.doMock, and a mock method of another object, stay where they are", () =>
  loads(
    `import { price } from "./price.ts";
     const seen = []; const other = { mock: () => seen.push(price) };
     other.mock(); vi.doMock("./tax.ts", () => ({ rate: () => 1 }));
     expect(seen).toEqual([120]);`,
    SHOP,
  ),
);

section("Step 2: Run them before the imports");

check("hoisted statements run first, and the imports keep their order", () =>
  loads(
    `import "./one.ts"; import "./two.ts";
     const order = vi.hoisted(() => (globalThis.order = ["declared"]));
     await vi.hoisted(async () => order.push(await "awaited"));
     expect(order).toEqual(["declared", "awaited", "one", "two"]);`,
    {
      "one.ts": `globalThis.order.push("one"); export {};`,
      "two.ts": `globalThis.order.push("two"); export {};`,
    },
  ),
);

check("the runner is loaded first, even if its import is written last", () =>
  loads(`import { price } from "./helper.ts"; expect(price).toBe(101);`, {
    ...SHOP,
    "helper.ts": `export { price } from "./price.ts"; import { vi } from "vitest";
      vi.mock("./tax.ts", () => ({ rate: () => 1 }));`,
  }),
);

section("Step 3: Keep a table of mocks");

check("a path is relative to the file that wrote it", () =>
  loads(
    `import "./helpers/mocks.ts"; import { price } from "./price.ts"; expect(price).toBe(101);`,
    {
      ...SHOP,
      "helpers/mocks.ts": `import { vi } from "runlet"; vi.mock("../tax", () => ({ rate: () => 1 }));`,
    },
  ),
);

check("a later mock replaces an earlier one, and unmocking goes by id too", () =>
  loads(
    `const name = async () => (await import("./tax.ts")).name;
     vi.doMock("./tax.ts", () => ({ name: "first" })); vi.doMock("./tax", () => ({ name: "second" }));
     expect(await name()).toBe("second");
     vi.doUnmock("./tax.js");
     expect(await name()).toBe("VAT");`,
    SHOP,
  ),
);

section("Step 4: Make the stand-in");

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

check("a factory may be async, and { spy: true } ignores __mocks__", () =>
  loads(
    `import { rate } from "./tax.ts"; import { price } from "./price.ts";
     vi.mock("./tax.ts", { spy: true });
     vi.mock("./price.ts", async (importOriginal) => ({ price: (await importOriginal()).price + 1 }));
     expect([rate(), price]).toEqual([20, 121]);`,
    { ...SHOP, "__mocks__/tax.ts": `export const rate = () => 0;` },
  ),
);

check("a file in __mocks__ is loaded by its mock, and noted for resetModules", () =>
  loads(
    `vi.mock("./tax.ts");
     const first = await import("./tax.ts");
     expect(first.names).toEqual(["not VAT"]);
     vi.resetModules();
     expect((await import("./tax.ts")).names).not.toBe(first.names);`,
    {
      ...SHOP,
      "__mocks__/tax.ts": `import { name } from "../tax.ts"; export const names = ["not " + name];`,
    },
  ),
);

section("Step 5: Run a factory once, and know its imports");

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

check("a finished factory is no longer the cause of an import", () =>
  loads(
    `import { later } from "./tax.ts";
     vi.mock("./tax.ts", () => ({
       name: "mock",
       later: new Promise((done) => setTimeout(done, 20)).then(() => import("./tax.ts")),
     }));
     expect((await later).name).toBe("mock");`,
    SHOP,
  ),
);

check("a module that a factory imports owns its imports, so its cycles still end", () =>
  loads(
    `import { name } from "./tax.ts";
     vi.mock("./tax.ts", () => import("./hen.ts"));
     expect(name).toBe("hen");`,
    {
      ...SHOP,
      "hen.ts": `await 0; await import("./egg.ts"); export const name = "hen";`,
      "egg.ts": `import "./hen.ts";`,
    },
  ),
);

section("Step 6: Answer an import with a mock");

check("a mocked module never runs, and need not exist, while the others are real", () =>
  loads(
    `import { all } from "./deep/user.ts";
     vi.mock("./bomb.ts", () => ({ a: 1 })); vi.mock("./absent.ts", () => ({ b: 2 }));
     expect(all).toEqual([1, 2, "VAT"]);`,
    {
      ...SHOP,
      "bomb.ts": `export const a = 0; throw new Error("the real module ran");`,
      "deep/user.ts": `import { a } from "../bomb"; import { b } from "../absent.ts";
        import { name } from "../tax.ts"; export const all = [a, b, name];`,
    },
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

check("a factory that imports the module it mocks gets the real one", () =>
  loads(
    `import { name } from "./tax.ts";
     vi.mock("./tax.ts", async () => ({ name: "not " + (await import("./tax.ts")).name }));
     expect(name).toBe("not VAT");`,
    SHOP,
  ),
);

section("Also in this stage");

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
