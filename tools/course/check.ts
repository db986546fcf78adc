import { watch } from "node:fs";
import { join } from "node:path";
import type { Failure, Skip } from "../../checks/support/journal.ts";
import type { Exercise } from "./exercises.ts";
import { paint } from "./paint.ts";
import { checksOf, runChecks } from "./run-checks.ts";
import { chapterPath, type Stage, stagesUpTo } from "./stages.ts";

export interface Scope {
  exercise?: Exercise;
  /** Leaves out the checks of the stages before. */
  isAlone?: boolean;
}

/** Checks stage by stage, and stops at the first that fails. Resolves to whether all passed. */
export async function checkFolder(
  stage: Stage,
  folder: string,
  { exercise, isAlone }: Scope = {},
): Promise<boolean> {
  const owners = isAlone ? [stage] : stagesUpTo(stage);
  const steps = owners.map((owner) => ({
    owner,
    title: owner.name,
    checks: checksOf(owner),
  }));
  if (exercise)
    steps.push({
      owner: stage,
      title: `exercise ${exercise.number}`,
      checks: exercise.check,
    });

  for (const [index, { owner, title, checks }] of steps.entries()) {
    const { passed, failures, skips } = await runChecks({ checks, folder });
    const mark = failures.length > 0 ? paint("red", "✗") : paint("green", "✓");
    console.log(`${mark} ${title.padEnd(30)} ${passed} of ${passed + failures.length}`);
    for (const skip of skips) console.log(describeSkip(skip));
    if (!failures[0]) continue;
    for (const later of steps.slice(index + 1))
      console.log(paint("dim", `· ${later.title.padEnd(30)} not run yet`));
    console.log(`\n${explain(failures[0], owner)}`);
    return false;
  }
  const titles = steps.map(({ title }) => title);
  const verdict =
    owners.length < stagesUpTo(stage).length
      ? `The checks of ${titles.join(" and ")} pass. Those of earlier stages were not run.`
      : `Everything up to ${titles.at(-1)} works.`;
  console.log(paint("green", `\n${verdict}`));
  return true;
}

export function describeSkip({ name, reason }: Skip): string {
  return paint("dim", `  Not run here: ${name}. ${reason}`);
}

export function explain(
  { name, code, expected, happened, section }: Failure,
  stage: Stage,
): string {
  const reading = section ? `"${section}" in ${chapterPath(stage)}` : chapterPath(stage);
  const missing = /Cannot find package '([^']+)'/.exec(happened)?.[1];
  const advice = missing && `npm install ${missing} (in your runner's folder)`;
  const rows = Object.entries({
    Check: code,
    Expected: expected,
    Happened: happened,
    Try: advice,
    Read: reading,
  });
  const lines = rows.flatMap(([label, text]) =>
    text
      ? `  ${paint("cyan", label.padEnd(9))} ${text.replaceAll("\n", `\n${" ".repeat(12)}`)}`
      : [],
  );
  return [paint("bold", `First failure: ${name}`), ...lines].join("\n");
}

/** Runs `check` now, and again after each change to the folder's source. Never resolves. */
export async function watchFolder(
  folder: string,
  check: () => Promise<unknown>,
): Promise<never> {
  let change = Promise.withResolvers<void>();
  watch(join(folder, "src"), { recursive: true }, () => change.resolve());
  for (;;) {
    // Made before the run, so that a save during the run is not missed.
    change = Promise.withResolvers();
    console.clear();
    await check();
    console.log(paint("dim", "\nWatching for changes. Ctrl-C stops."));
    await change.promise;
    // An editor may save in several steps.
    await Bun.sleep(100);
  }
}
