import { expect, onTestFinished, spyOn, test } from "bun:test";
import * as fs from "node:fs";
import { join } from "node:path";
import { checksOf, runChecks } from "../course/run-checks.ts";
import { makeScratch, removeScratch } from "../course/scratch.ts";
import { findStage, lendPackages } from "../course/stages.ts";
import { bun, makeFolder } from "./support.ts";

test("a folder that cannot be removed is named, and the verdict stands", async () => {
  const remove = spyOn(fs, "rmSync").mockImplementation(() => {
    throw Object.assign(new Error("in use"), { code: "EBUSY" });
  });
  const warn = spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => {
    const [folder] = remove.mock.calls[0];
    for (const spy of [remove, warn]) spy.mockRestore();
    removeScratch(folder);
  });
  const stage = findStage("00");
  const { failures } = await runChecks({ checks: checksOf(stage), folder: stage.folder });
  expect(failures).toEqual([]);
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining(`${remove.mock.calls[0][0]} (EBUSY)`)],
  ]);
});

test("removing a folder leaves the packages that were lent to it", () => {
  const lender = makeFolder([["node_modules/a/index.js", ""]]);
  const folder = makeScratch("test");
  lendPackages({ folder: lender }, folder);
  removeScratch(folder);
  expect(fs.existsSync(folder)).toBe(false);
  expect(fs.readdirSync(join(lender, "node_modules", "a"))).toEqual(["index.js"]);
});

test("a folder has its real path, even if the temporary folder is a link", () => {
  const [real, link] = [makeFolder(), join(makeFolder(), "link")];
  fs.symlinkSync(real, link, "junction");
  const script = `import { makeScratch } from "./tools/course/scratch.ts"; console.log(makeScratch("test"));`;
  const { output } = bun(["-e", script], undefined, { TMPDIR: link, TEMP: link });
  expect(output).toStartWith(real);
});
