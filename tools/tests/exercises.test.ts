import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { applyDiff } from "../course/diff.ts";
import { listExercises } from "../course/exercises.ts";
import { checksOf, runChecks } from "../course/run-checks.ts";
import { chapterPath, lendPackages, listStages, ROOT } from "../course/stages.ts";
import { readTree } from "../course/tree.ts";
import { makeFolder } from "./support.ts";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

for (const stage of listStages()) {
  for (const { number, check, solution } of listExercises(stage)) {
    test(`${check} fails unsolved, and passes solved`, async () => {
      const unsolved = await runChecks({ checks: check, folder: stage.folder });
      expect(unsolved.failures).not.toBeEmpty();

      const folder = makeFolder(applyDiff(readTree(stage.folder), read(solution)));
      lendPackages(stage, folder);
      expect((await runChecks({ checks: check, folder })).failures).toEqual([]);
      // A solution must not break its own stage. That takes minutes to show.
      if (process.env.RUNLET_ALL)
        expect((await runChecks({ checks: checksOf(stage), folder })).failures).toEqual(
          [],
        );
      expect(read(chapterPath(stage))).toContain(`@solution ${number}`);
    });
  }
}
