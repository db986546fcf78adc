import { watch } from "node:fs";
import { join } from "node:path";
import type { Failure, Skip } from "../../checks/support/journal.ts";
import type { Exercise } from "./exercises.ts";
import { findFaults, findLikelyCause } from "./faults.ts";
import { courseCommand, MY_RUNNER, toType } from "./hints.ts";
import type { Step } from "./lessons.ts";
import { paint } from "./paint.ts";
import {
  hasPassed,
  type Outcome,
  type Part,
  partFor,
  partsOf,
  runPart,
  wholeStage,
} from "./parts.ts";
import { browserChecksOf, sectionsIn } from "./run-checks.ts";
import {
  chapterPath,
  CourseError,
  rootOf,
  type Stage,
  stageAfter,
  stagesUpTo,
} from "./stages.ts";
import { readTree } from "./tree.ts";
import { describeFunctions, readWork, unfinishedSteps, type Work } from "./work.ts";

export interface Scope {
  exercise?: Exercise;
  /** Leaves out the checks of the stages before. */
  isAlone?: boolean;
  /** Leaves out all but this step. */
  step?: Step;
}

export const GET_A_BROWSER =
  "Install Chromium, Chrome or Edge, or name one in RUNLET_BROWSER, and check again.";

/** What lasts from one run of a watcher to the next. */
export interface Watching {
  /** The title of the part that failed last, which is the first to be run again. */
  inHand?: string;
  isStale: boolean;
}

function listParts(stage: Stage, { exercise, isAlone, step }: Scope): Part[] {
  if (step) return [partFor(stage, step)];
  const earlier = isAlone ? [] : stagesUpTo(stage).slice(0, -1).map(wholeStage);
  const own = partsOf(stage);
  const parts = own[0]!.step ? [...own, ...earlier] : [...earlier, ...own];
  if (exercise)
    parts.push({
      owner: stage,
      title: `exercise ${exercise.number}`,
      checks: exercise.check,
    });
  return parts;
}

/** Checks part by part, and stops at the first that fails. Resolves to whether all passed. */
export async function checkFolder(
  stage: Stage,
  folder: string,
  scope: Scope = {},
  watching?: Watching,
): Promise<boolean> {
  const work = readWork(stage, folder);
  if (reportFaults(work)) return false;
  const all = listParts(stage, scope);
  const first = Math.max(
    0,
    all.findIndex(({ title }) => title === watching?.inHand),
  );
  const parts = [...all.slice(first), ...all.slice(0, first)];
  const outcomes: Outcome[] = [];

  for (const [index, part] of parts.entries()) {
    if (watching?.isStale) return false;
    const outcome = await runPart(part, work);
    outcomes.push(outcome);
    console.log(describeOutcome(part, outcome, parts));
    if (hasPassed(outcome) || (outcome.lacksBrowser && !scope.step)) continue;
    if (watching) watching.inHand = part.title;
    for (const later of parts.slice(index + 1))
      console.log(paint("dim", `· ${padded(later, parts)} not run yet`));
    console.log(`\n${explainOutcome(part, outcome, work)}`);
    return false;
  }
  if (watching) watching.inHand = undefined;
  if (scope.step) concludeStep(stage, scope.step, outcomes[0]!, work);
  else conclude(stage, scope, parts, outcomes, work);
  return true;
}

/** Says what keeps the folder's code from running, and returns whether anything does. */
export function reportFaults(work: Work): boolean {
  const faults = findFaults(work);
  if (faults.length === 0) return false;
  const more = faults.length > 5 ? [`There are ${faults.length - 5} more.`] : [];
  console.log([...faults.slice(0, 5), ...more, "No check was run."].join("\n\n"));
  return true;
}

export function padded({ title }: Part, parts: Part[]): string {
  return title.padEnd(Math.max(30, ...parts.map((part) => part.title.length + 1)));
}

export function describeOutcome(part: Part, outcome: Outcome, parts: Part[]): string {
  const { passed, failures, skips, blanks, lacksBrowser } = outcome;
  if (lacksBrowser) return `· ${padded(part, parts)} not run: it needs Chromium`;
  const mark = hasPassed(outcome) ? paint("green", "✓") : paint("red", "✗");
  const count =
    blanks.length > 0 ? "not written yet" : `${passed} of ${passed + failures.length}`;
  return [`${mark} ${padded(part, parts)} ${count}`, ...skips.map(describeSkip)].join(
    "\n",
  );
}

function explainOutcome(
  { owner, step }: Part,
  { blanks, failures, lacksBrowser }: Outcome,
  work: Work,
): string {
  const { folder, chapter, isSupplied } = work;
  if (lacksBrowser)
    return `Step ${step!.number} needs Chromium, so its checks were not run.\n${GET_A_BROWSER}`;
  if (!failures[0])
    return [
      paint("bold", "First failure: these functions are still blank"),
      describeFunctions(work.tree, blanks, "  "),
      `\nRead "${step!.heading}" in ${chapterPath(owner)}`,
      paint(
        "dim",
        `For the course's answer: ${courseCommand("solve", owner, folder, `--step ${step!.number}`)}`,
      ),
    ].join("\n");
  const cause = findLikelyCause(
    work,
    failures.map(({ happened }) => happened).join("\n"),
  );
  if (cause) return `${cause}\n\n${explain(failures[0])}`;
  const explanation = explain(failures[0], owner);
  if (isSupplied && chapter.number < owner.number)
    return `${explanation}\n\nThis folder is in chapter ${chapter.number}. To move on: ${courseCommand("next", owner, folder)}`;
  // A function from an earlier chapter can fail there, and be replaced from there.
  const number = /^Step (\d+):/.exec(failures[0].section ?? "")?.[1];
  if (!isSupplied || !number) return explanation;
  const solve = courseCommand("solve", owner, folder, `--step ${number}`);
  return `${explanation}\n\n${paint("dim", `For the course's answer: ${solve}`)}`;
}

function concludeStep(
  stage: Stage,
  step: Step,
  { standIns }: Outcome,
  { folder }: Work,
): void {
  console.log(paint("green", `\nThe checks of step ${step.number} pass.`));
  const own = standIns.filter(({ id }) => id.startsWith(stage.number));
  for (const { number } of own.filter((other) => other.number < step.number))
    console.log(`Step ${number} is still blank, so the course's answer stood in for it.`);
  const flags = own[0] ? `--step ${own[0].number}` : "";
  console.log(own[0] ? `Next is "${own[0].heading}":` : "Now check the whole chapter:");
  console.log(`  ${courseCommand("check", stage, folder, flags)}`);
}

function conclude(
  stage: Stage,
  { exercise, isAlone }: Scope,
  parts: Part[],
  outcomes: Outcome[],
  work: Work,
): void {
  const owners = isAlone ? [stage] : stagesUpTo(stage);
  const run = parts.filter((_, index) => !outcomes[index]!.lacksBrowser);
  const inBrowser = reportChecksInBrowser(owners, run, work.folder);
  const notRun = inBrowser + outcomes.flatMap(({ skips }) => skips).length;
  const last = exercise ? `exercise ${exercise.number}` : stage.name;
  const butNot = notRun > 0 ? `, but for the ${notRun} named above as not run` : "";
  let verdict =
    notRun > 0
      ? `The checks up to ${last} pass${butNot}.`
      : `Everything up to ${last} works.`;
  if (owners.length < stagesUpTo(stage).length)
    verdict = `The checks of ${exercise ? `${stage.name} and ` : ""}${last} pass${butNot}. Those of earlier stages were not run.`;
  const unchecked = parts.filter((part) => !run.includes(part));
  if (unchecked.length === 0) console.log(paint("green", `\n${verdict}`));
  else {
    const titles = unchecked.map(({ title }) => `  ${title}`).join("\n");
    console.log(
      `\n${verdict}\nNothing is known of these steps:\n${titles}\n${GET_A_BROWSER}`,
    );
  }

  const after = stageAfter(stage);
  if (unfinishedSteps(work).length > 0)
    console.log(
      `The course's answers stood in for the blanks of chapter ${work.chapter.number}.`,
    );
  else if (after && work.isSupplied && work.chapter.number === stage.number)
    console.log(`Go on with: ${courseCommand("next", after, work.folder)}`);
}

/** Names the stages' checks that need a browser and were not run, and gives their number. */
export function reportChecksInBrowser(
  owners: Stage[],
  run: Part[],
  folder: string,
): number {
  const names = owners.flatMap((owner) => checksInBrowser(owner, run));
  if (names.length === 0) return 0;
  console.log(
    paint("dim", ["\nNot run, because they need a browser:", ...names].join("\n  ")),
  );
  const target = owners.at(-1)!.number + (folder === MY_RUNNER ? "" : ` "${folder}"`);
  console.log(`To run those: ${toType("test:browser", target)}`);
  return names.length;
}

/** The names of the stage's checks that need a browser, less those of the parts that ran. */
function checksInBrowser(stage: Stage, run: Part[]): string[] {
  const wasRun = (text: string): boolean =>
    run.some(
      ({ owner, title }) => owner.name === stage.name && title === sectionsIn(text)[0],
    );
  return [...readTree(rootOf(stage), browserChecksOf(stage)).values()]
    .flatMap((text) => text.split(/^(?=section\()/m))
    .filter((text) => !wasRun(text))
    .flatMap((text) => [...text.matchAll(/\bcheck(?:With\([^"`]*|\(\s*)(["`])(.*?)\1,/g)])
    .map((match) => `${stage.number}: ${match[2]}`);
}

export function describeSkip({ name, reason }: Skip): string {
  return paint("dim", `  Not run here: ${name}. ${reason}`);
}

/** Without a stage, it sends the reader to no chapter. */
export function explain(
  { name, input, code, expected, happened, section }: Failure,
  stage?: Stage,
): string {
  const reading =
    stage && (section ? `"${section}" in ${chapterPath(stage)}` : chapterPath(stage));
  const missing = stage && /Cannot find package '([^']+)'/.exec(happened)?.[1];
  const rows = Object.entries({
    Input: input === code ? undefined : input,
    Check: code,
    Expected: expected,
    Happened: happened,
    Try: missing && `npm install ${missing} (in your runner's folder)`,
    Read: expected === "src/index.ts can be imported." ? undefined : reading,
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
  check: (watching: Watching) => Promise<unknown>,
): Promise<never> {
  const watching: Watching = { isStale: false };
  let change = Promise.withResolvers<void>();
  watch(join(folder, "src"), { recursive: true }, () => {
    watching.isStale = true;
    change.resolve();
  });
  for (;;) {
    // Made before the run, so that a save during the run is not missed.
    change = Promise.withResolvers();
    watching.isStale = false;
    console.clear();
    await check(watching).catch((error) => {
      // An editor that saves by renaming can take a file away as it is being read.
      if (!(error instanceof CourseError) && error.code !== "ENOENT") throw error;
      console.log(error.message);
    });
    if (!watching.isStale)
      console.log(paint("dim", "\nWatching for changes. Ctrl-C stops."));
    await change.promise;
    // An editor may save in several steps.
    await Bun.sleep(100);
  }
}
