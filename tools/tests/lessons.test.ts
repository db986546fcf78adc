// Proves the steps of every chapter. `-t NN` chooses one chapter.

import { describe, expect, test } from "bun:test";
import { join } from "node:path";
import { blankSteps, textOf } from "../course/blanks.ts";
import { explain } from "../course/check.ts";
import { currentDepth } from "../course/depth.ts";
import { sourceOf } from "../course/diff.ts";
import { parse } from "../course/parse.ts";
import { partFor } from "../course/parts.ts";
import {
  browserChecksOf,
  checksOf,
  runChecks,
  sectionsIn,
} from "../course/run-checks.ts";
import { lendPackages, listStages, ROOT } from "../course/stages.ts";
import { stepsOf } from "../course/steps.ts";
import { readTree, writeTree } from "../course/tree.ts";
import { course, makeFolder } from "./support.ts";

/** The course's first chapters may be smaller than a lesson. */
const SMALL = ["00", "01"];
const SLOW = 300_000;
/** `test:browser` sets this, to prove the steps that need Chromium in place of the rest. */
const IS_IN_BROWSER = Boolean(process.env.RUNLET_IN_BROWSER);

function linesOf({ declarations }, source) {
  return declarations.flatMap((one) => textOf(source, one, parse).split("\n")).length;
}

function folderIn(stage) {
  const folder = makeFolder();
  expect(course("next", stage.number, folder, "--no-install")).toMatchObject({ code: 0 });
  lendPackages(stage, folder);
  return folder;
}

function proveStep(stage, step) {
  const { checks, section, needsBrowser = false } = partFor(stage, step);
  if (needsBrowser !== IS_IN_BROWSER) return;
  test(
    `step ${step.number} fails while it is blank, and passes once it is solved`,
    async () => {
      const folder = makeFolder(readTree(stage.folder));
      lendPackages(stage, folder);
      const job = { checks, section, folder };
      const solved = await runChecks(job);
      expect(solved.failures.map((failure) => explain(failure, stage))).toEqual([]);
      expect(solved.passed).toBeGreaterThan(0);

      writeTree(folder, blankSteps(sourceOf(stage), [step], parse));
      const blank = await runChecks({ ...job, stopsAtFailure: true });
      expect(blank.failures, "No check notices that the step is blank").not.toEqual([]);
    },
    SLOW,
  );
}

test("the checks' sections name no step that a chapter lacks, and every step that it has", () => {
  for (const stage of listStages()) {
    // A step in both folders would be named twice. Only one of them is run for it.
    const named = [checksOf(stage), browserChecksOf(stage)].flatMap((folder) => {
      const sections = [...readTree(ROOT, folder).values()].flatMap(sectionsIn);
      return [...new Set(sections)].filter((heading) => /^Step \d/.test(heading));
    });
    expect([stage.name, ...named.sort()]).toEqual([
      stage.name,
      ...stepsOf(stage).map(({ heading }) => heading),
    ]);
  }
});

for (const stage of listStages()) {
  const [steps, source] = [stepsOf(stage), sourceOf(stage)];

  describe(stage.name, () => {
    if (IS_IN_BROWSER) return steps.forEach((step) => proveStep(stage, step));

    test("is the size of a lesson", () => {
      blankSteps(source, steps, parse);
      const sizes = steps.map((step) => linesOf(step, source));
      const total = sizes.reduce((sum, size) => sum + size);
      const isSmall = SMALL.includes(stage.number);
      expect(steps.length).toBeGreaterThanOrEqual(isSmall ? 1 : 3);
      expect(steps.length).toBeLessThanOrEqual(7);
      expect(Math.max(...sizes), `The steps have ${sizes} lines`).toBeLessThanOrEqual(60);
      expect(total, `The steps have ${sizes} lines`).toBeGreaterThanOrEqual(
        isSmall ? 1 : 60,
      );
      expect(total, `The steps have ${sizes} lines`).toBeLessThanOrEqual(250);
    });

    // The rest take minutes. Run by itself, as for one chapter, this file proves them all.
    if (process.env.RUNLET_WHOLE_SUITE && currentDepth() === "everyday") return;

    test(
      "type-checks while it is blank",
      () => {
        const tsc = join(ROOT, "node_modules", "typescript", "bin", "tsc");
        const { stdout, stderr, exitCode } = Bun.spawnSync([
          "node",
          tsc,
          "-p",
          folderIn(stage),
        ]);
        expect([`${stdout}${stderr}`, exitCode]).toEqual(["", 0]);
      },
      SLOW,
    );

    for (const step of steps) proveStep(stage, step);

    test(
      "solving every step gives exactly the stage",
      () => {
        const folder = folderIn(stage);
        for (const { number } of steps) {
          expect(sourceOf({ folder })).not.toEqual(source);
          expect(course("solve", stage.number, folder, `--step=${number}`)).toMatchObject(
            { code: 0 },
          );
        }
        expect(sourceOf({ folder })).toEqual(source);
      },
      SLOW,
    );
  });
}
