import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  describeOutcome,
  GET_A_BROWSER,
  padded,
  reportChecksInBrowser,
  reportFaults,
} from "./check.ts";
import { findLikelyCause } from "./faults.ts";
import { courseCommand } from "./hints.ts";
import { paint } from "./paint.ts";
import { hasPassed, type Part, partsOf, runPart, wholeStage } from "./parts.ts";
import { readRecord } from "./record.ts";
import { chapterPath, findStage, listStages, stageAfter } from "./stages.ts";
import { readWork, type Work } from "./work.ts";

/** Says where the reader is, by running the checks of their chapter, and what to do next. */
export async function showStatus(folder: string, root: string): Promise<void> {
  const record = readRecord(folder);
  const stage = record ? findStage(record.chapter, root) : listStages(root)[0]!;
  if (!existsSync(join(folder, "src")))
    return advise(
      `There is no runner in ${folder}. Make one with:`,
      courseCommand("next", stage, folder),
    );
  const heading = record
    ? `is in chapter ${stage.name}.`
    : "has no note of its chapter, so the checks will tell.";
  console.log(paint("bold", `${folder} ${heading}\n`));
  const work = readWork(stage, folder);
  if (reportFaults(work))
    return advise("Mend that, and then run:", courseCommand("status", undefined, folder));

  const parts = work.isSupplied ? partsOf(stage) : [wholeStage(stage)];
  const failed = await firstToFail(parts, work);
  if (failed) {
    const { title, step, lacksBrowser } = failed;
    const place = `${step ? `"${title}" in ` : ""}${chapterPath(stage)}`;
    const flags = step ? `--step ${step.number}` : "";
    return advise(
      lacksBrowser
        ? `Nothing is known of ${place}.\n${GET_A_BROWSER}`
        : `Read ${place}, and check your code with:`,
      courseCommand("check", stage, folder, flags),
    );
  }
  // A runner that is written by hand may be further on than its note says.
  const passed = [stage];
  let after = stageAfter(stage);
  while (after && !work.isSupplied) {
    if (await firstToFail([wholeStage(after)], work)) break;
    passed.push(after);
    after = stageAfter(after);
  }
  const done = passed.at(-1)!;
  const notRun = reportChecksInBrowser(passed, parts, folder);
  const butNot = notRun > 0 ? ", but for those named above as not run" : "";
  if (after)
    return advise(
      `The checks of chapter ${done.number} pass${butNot}. Next is ${chapterPath(after)}:`,
      courseCommand("next", after, folder),
    );
  advise(
    "That is the last chapter. To check all of them together:",
    courseCommand("check", done, folder),
  );
}

interface FailedPart extends Part {
  lacksBrowser?: boolean;
}

async function firstToFail(parts: Part[], work: Work): Promise<FailedPart | undefined> {
  let failed: FailedPart | undefined;
  for (const part of parts) {
    if (failed && !part.step) {
      console.log(paint("dim", `· ${padded(part, parts)} not run yet`));
      continue;
    }
    const outcome = await runPart(part, work);
    console.log(describeOutcome(part, outcome, parts));
    if (hasPassed(outcome) || failed) continue;
    failed = { ...part, lacksBrowser: outcome.lacksBrowser };
    const cause =
      outcome.failures[0] && findLikelyCause(work, outcome.failures[0].happened);
    if (cause) console.log(`\n${cause}\n`);
  }
  return failed;
}

function advise(sentence: string, command: string): void {
  console.log(`\n${sentence}\n  ${command}`);
}
