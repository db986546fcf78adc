import { describe, expect, test } from "bun:test";
import { cpSync, readFileSync, realpathSync } from "node:fs";
import { join, posix } from "node:path";
import { diffStage, sourceOf } from "../course/diff.ts";
import { checksOf, runChecks } from "../course/run-checks.ts";
import { startStage } from "../course/start.ts";
import {
  chapterPath,
  findStage,
  listStages,
  readManifest,
  ROOT,
  stageBefore,
} from "../course/stages.ts";
import { readTree } from "../course/tree.ts";
import { bun, makeFolder } from "./support.ts";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const importsOf = (source) =>
  [
    ...source.matchAll(
      /(?:^import |\bfrom |(?<!:)\bimport\(|\blibrary\(|startsWith\((?="@oxc))"(?!\/@|\$\{)([^"]+)"/gm,
    ),
  ].map(([, name]) => name);

describe.each(listStages())("$name", (stage) => {
  test("its own checks fail on the stage before", async () => {
    const folder = stageBefore(stage)?.folder ?? makeFolder();
    if (!stageBefore(stage)) startStage(stage, folder);
    const { failures } = await runChecks({
      checks: checksOf(stage),
      folder,
      stopsAtFailure: true,
    });
    expect(failures.length).toBeGreaterThan(0);
    // A check that failed, not checks that could not start.
    expect(failures[0].section).toBeString();
  });

  test("its example runs from the root", () => {
    const { code, output } = bun(["run", "--silent", `example:${stage.number}`]);
    expect(output).toMatch(
      stage.number === "00"
        ? "Tests: 3 passed, 1 failed, 4 total"
        : /[1-9]\d* passed|^ok 1/m,
    );
    expect(code).toBe(stage.number === "00" ? 1 : 0);
  });

  test("it imports only its own files and the packages that it lists", () => {
    const { dependencies = {} } = readManifest(stage);
    const used = new Set();
    for (const [path, source] of sourceOf(stage)) {
      for (const name of importsOf(source)) {
        if (name.startsWith("."))
          expect(posix.join(path, "..", name)).not.toStartWith("..");
        else if (!name.startsWith("node:")) used.add(/^(@[^/]+\/)?[^/]+/.exec(name)[0]);
        if (/^src\/(expect|suite|mock)\//.test(path))
          expect(name).not.toStartWith("node:");
      }
    }
    // Only their types are imported. The packages themselves are the user's to install.
    for (const name of ["playwright-core", "vite"]) used.delete(name);
    expect([...used].sort()).toEqual(Object.keys(dependencies));
    expect(
      Object.values(dependencies).filter((version) => !/^\d+\.\d+\.\d+$/.test(version)),
    ).toEqual([]);
  });

  test("it adds no more than 1,000 lines", () => {
    expect(diffStage(stage).match(/^\+(?!\+\+ )/gm).length).toBeLessThanOrEqual(1000);
  });

  test("its checks point to headings that its chapter has", () => {
    const sources = [...readTree(join(ROOT, checksOf(stage))).values()].join("");
    const named = [...sources.matchAll(/^section\("(.*)"\)/gm)].map(
      ([, heading]) => heading,
    );
    const headings = [...read(chapterPath(stage)).matchAll(/^##+ (.*)/gm)].map(
      ([, text]) => text.replaceAll("`", ""),
    );
    expect(named).not.toBeEmpty();
    expect(named.filter((heading) => !headings.includes(heading))).toEqual([]);
  });
});

test("the warm-up of stage 01 returns true or throws", async () => {
  const warmUp = await import(join(findStage("01").folder, "src", "warm-up.ts"));
  expect([warmUp.expect(5).toBe(5), warmUp.expect(5).notToBe("5")]).toEqual([true, true]);
  expect(() => warmUp.expect(5).toBe("5")).toThrow(new Error("Not Equal"));
  expect(() => warmUp.expect(5).notToBe(5)).toThrow(new Error("Equal"));
});

function runZod({ folder }) {
  const root = makeFolder();
  cpSync(realpathSync(join(ROOT, "node_modules", "zod")), root, { recursive: true });
  return bun(["--no-install", join(folder, "src", "cli.ts"), "run", "src/v3"], root)
    .output;
}

test("stage 07 passes zod's v3 tests, but for the one with a snapshot", () => {
  const output = runZod(findStage("07"));
  expect(output).toContain("Tests: 547 passed, 1 failed, 548 total");
  expect(output).toContain('"toMatchInlineSnapshot" is not a matcher');
});

test("the newest stage passes them all", () => {
  expect(runZod(listStages().at(-1))).toContain("Tests: 548 passed, 0 failed, 548 total");
});
