import { afterAll, beforeAll, describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { splitWords } from "../../../docs/.vitepress/playground/session.ts";
import { applyDiff } from "../../course/diff.ts";
import { listExercises } from "../../course/exercises.ts";
import { listStages, ROOT } from "../../course/stages.ts";
import { changedPaths, readTree } from "../../course/tree.ts";
import { demosOf } from "../../site/chapters.ts";
import { runDemo } from "../../site/output.ts";
import { hasPlayground, playgroundData } from "../../site/playground.ts";
import { openPlayground, watchedPage } from "./support.ts";

/** Without colours, times and random ids, which differ from run to run. */
const steady = (output) =>
  stripVTControlCharacters(output)
    .replace(/ ?\b[\d.]+ ?ms\b| (time|timestamp)="[^"]*"/g, "")
    .replace(/[\da-f-]{36}/g, "")
    .trimEnd();

const { page, problems } = await watchedPage();

for (const stage of listStages().filter(hasPlayground)) {
  describe(stage.name, () => {
    let playground;
    beforeAll(async () => {
      playground = await openPlayground(page, stage.number);
    });
    afterAll(() => expect(problems.splice(0)).toEqual([]));

    test("the example prints what it prints on Bun, and exits as it does", async () => {
      const { verdict, output } = await playground.run();
      const exitCode = Number(/exit code (?:is )?(\d+)/.exec(verdict)[1]);
      const args = playgroundData(stage).source.commands[0].split(" ");
      // This throws if Bun gives another exit code.
      const onBun = runDemo({ stage, extra: demosOf(stage), args, exitCode });
      expect(steady(output)).toBe(steady(onBun));
    });

    for (const command of playgroundData(stage).source.commands.slice(1)) {
      test(`bun ${command} exits as it does on Bun`, async () => {
        const { run, button } = playground;
        if (await button("Reset all").isEnabled()) await button("Reset all").click();
        const { verdict, output } = await run(command);
        expect(output).not.toContain("The playground has no module");
        const exitCode = Number(/exit code (?:is )?(\d+)/.exec(verdict)[1]);
        runDemo({ stage, extra: demosOf(stage), args: splitWords(command), exitCode });
      });
    }

    for (const { number, solution } of listExercises(stage)) {
      test(`exercise ${number} fails unsolved, and passes solved`, async () => {
        const { press, write, button } = playground;
        if (await button("Reset all").isEnabled()) await button("Reset all").click();
        const unsolved = await press(`Check exercise ${number}`);
        expect(unsolved.output).toStartWith(`✗ exercise ${number}`);
        expect(unsolved.output).not.toContain("It runs to its end");
        expect(unsolved.tone).toBe("fail");

        const before = readTree(stage.folder);
        const after = applyDiff(before, readFileSync(join(ROOT, solution), "utf8"));
        for (const path of changedPaths(before, after))
          await write(path, after.get(path));
        const solved = await press(`Check exercise ${number}`);
        expect(solved.output).not.toContain("✗");
        expect(solved).toMatchObject({
          tone: "pass",
          verdict: `Exercise ${number} is solved.`,
        });
      });
    }
  });
}
