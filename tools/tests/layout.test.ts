import { describe, expect, test } from "bun:test";
import { posix } from "node:path";
import { sourceOf } from "../course/diff.ts";
import {
  folderOf,
  listImports,
  onCircles,
  partOf,
  reachableFrom,
  toArrows,
} from "../course/imports.ts";
import { listStages } from "../course/stages.ts";
import { withoutShortcuts } from "../site/import-map.ts";

const importsOf = (files) => listImports(new Map(Object.entries(files)));

test.each([
  ['import { b } from "../b/y.ts";', false],
  ['import { type B } from "../b/y.ts";', false],
  ['export * from "../b/y.ts";', false],
  ['const later = () => import("../b/y.ts");', false],
  ['import type { B } from "../b/y.ts";', true],
  ['export type { B } from "../b/y.ts";', true],
  ['let b: typeof import("../b/y.ts");', true],
  ['declare module "../b/y.ts" {}', true],
])("%s is seen as an import", (code, isTypeOnly) => {
  expect(importsOf({ "src/a/x.ts": code })).toEqual([
    { from: "src/a/x.ts", to: "src/b/y.ts", isTypeOnly },
  ]);
});

test("a circle of folders is found, though no file is on one", () => {
  const imports = importsOf({
    "src/top.ts": 'import "./a/x.ts";',
    "src/a/x.ts": 'import "../b/x.ts";',
    "src/b/y.ts": 'import "../c/x.ts";',
    "src/c/y.ts": 'import "../a/y.ts";',
  });
  expect(onCircles(toArrows(imports, folderOf))).toEqual(["src/a", "src/b", "src/c"]);
  expect(onCircles(toArrows(imports))).toEqual([]);
});

test("the map leaves out only an arrow that others imply", () => {
  const arrows = new Map([
    ["a", new Set(["b", "c", "d"])],
    ["b", new Set(["c"])],
  ]);
  expect([...withoutShortcuts(arrows).get("a")]).toEqual(["b", "d"]);
});

describe.each(listStages())("$name", (stage) => {
  const source = sourceOf(stage);
  const imports = listImports(source);
  const atRunTime = imports.filter(({ isTypeOnly }) => !isTypeOnly);

  test("its imports run one way", () => {
    expect(onCircles(toArrows(imports, folderOf))).toEqual([]);
    expect(onCircles(toArrows(imports, partOf))).toEqual([]);
    expect(onCircles(toArrows(atRunTime))).toEqual([]);
  });

  test("its core stands alone", () => {
    const parts = toArrows(imports, partOf);
    expect(
      [...(parts.get("src/expect") ?? [])].filter((part) => part !== "src/shared"),
    ).toEqual([]);
    expect(parts.get("src/shared")).toBeUndefined();

    const core = reachableFrom("src/index.ts", toArrows(atRunTime)).add("src/index.ts");
    expect(
      atRunTime.filter(({ from, to }) => core.has(from) && to.startsWith("node:")),
    ).toEqual([]);
  });

  test("no folder holds more than 18 files", () => {
    const folders = Map.groupBy(source.keys(), posix.dirname);
    expect([...folders].filter(([, files]) => files.length > 18)).toEqual([]);
  });
});
