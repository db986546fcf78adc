// What `check` runs, line by line of its report: a step, a stage or an exercise.

import { sep } from "node:path";
import { isBlank, locate } from "./blanks.ts";
import type { Declaration, Step } from "./lessons.ts";
import { Misfit } from "./needs.ts";
import { parse } from "./parse.ts";
import {
  browserChecksOf,
  checksOf,
  filesOf,
  OTHER_SECTIONS,
  type Report,
  runChecks,
  sectionOf,
} from "./run-checks.ts";
import { CourseError, rootOf, type Stage } from "./stages.ts";
import { isUnfinished, stepsOf, withAnswers } from "./steps.ts";
import { readFileIn } from "./tree.ts";
import { checkTree, packagesAround } from "./trial.ts";
import { unfinishedSteps, type Work } from "./work.ts";

export interface Part {
  title: string;
  owner: Stage;
  checks: string;
  section?: RegExp;
  step?: Step;
  needsBrowser?: boolean;
}

export interface Outcome extends Report {
  /** The step's functions that are still blank. If there are any, no check was run. */
  blanks: Declaration[];
  /** The unfinished steps for which the course's answers stood in. */
  standIns: Step[];
  /** The step needs Chromium and there is none, so no check was run. */
  lacksBrowser?: boolean;
}

export function wholeStage(owner: Stage): Part {
  return { title: owner.name, owner, checks: checksOf(owner) };
}

export function partFor(owner: Stage, step: Step): Part {
  const section = sectionOf(step);
  const part = { ...wholeStage(owner), title: step.heading, section, step };
  const checks = browserChecksOf(owner);
  const needsBrowser = filesOf({ checks, section, root: rootOf(owner) }).length > 0;
  return needsBrowser ? { ...part, checks, needsBrowser } : part;
}

/** The chapter's steps, and then its other checks. */
export function partsOf(stage: Stage): Part[] {
  const steps = stepsOf(stage).map((step) => partFor(stage, step));
  const rest = {
    ...wholeStage(stage),
    title: `The rest of ${stage.name}`,
    section: OTHER_SECTIONS,
  };
  return filesOf({ ...rest, root: rootOf(stage) }).length > 0 ? [...steps, rest] : steps;
}

export function hasPassed({ blanks, failures, lacksBrowser }: Outcome): boolean {
  return blanks.length + failures.length === 0 && !lacksBrowser;
}

/** Looks where the runner will look. */
async function hasBrowser(): Promise<boolean> {
  const { findBrowser } =
    await import("../../impls/27-browser-mode/src/browser/find-browser.ts");
  try {
    findBrowser({ executablePath: process.env.RUNLET_BROWSER });
    return true;
  } catch {
    return false;
  }
}

/** With the course's answers in the other steps' blanks, only the reader's code can fail. */
export async function runPart(
  { owner, checks, section, step, needsBrowser }: Part,
  work: Work,
): Promise<Outcome> {
  const { folder, tree, answers } = work;
  const isOwnChapter = owner.number === work.chapter.number;
  const blanks = (isOwnChapter && step ? step.declarations : []).filter((one) =>
    isBlank(tree, one, parse),
  );
  const notRun = { passed: 0, failures: [], skips: [], blanks, standIns: [] };
  if (blanks.length > 0) return notRun;
  if (needsBrowser && !(await hasBrowser())) return { ...notRun, lacksBrowser: true };

  const job = { checks, section, root: rootOf(owner) };
  const standIns = unfinishedSteps(work).filter(({ id }) => id !== step?.id);
  if (standIns.length === 0) {
    const report = await runChecks({ ...job, folder });
    for (const failure of report.failures)
      failure.happened = failure.happened.replaceAll(`${folder}${sep}src`, "src");
    return { ...report, blanks, standIns };
  }
  const unfinished = standIns
    .flatMap(({ declarations }) => declarations)
    .filter((one) => isUnfinished(tree, one) && locate(answers, one, parse));
  try {
    const whole = withAnswers(tree, unfinished, answers);
    for (const path of ["package.json", "tsconfig.json"])
      whole.set(path, readFileIn(folder, path) ?? "{}");
    return {
      ...(await checkTree(whole, packagesAround(folder), job, tree)),
      blanks,
      standIns,
    };
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    throw new CourseError(
      `The course's answers cannot stand in for the blanks of other steps: one ${error.message.replace(/^it /, "")}.`,
    );
  }
}
