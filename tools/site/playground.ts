import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type {
  Lesson,
  PlaygroundData,
  Source,
} from "../../docs/.vitepress/playground/data.ts";
import { blankSteps } from "../course/blanks.ts";
import { sourceOf } from "../course/diff.ts";
import { listExercises } from "../course/exercises.ts";
import { parseSteps, type Step } from "../course/lessons.ts";
import { parse } from "../course/parse.ts";
import {
  readManifest,
  ROOT,
  type Stage,
  stageBefore,
  stagesUpTo,
} from "../course/stages.ts";
import { changedPaths, readTree, type Tree } from "../course/tree.ts";
import { demosOf, readChapter } from "./chapters.ts";

const MACHINE = join(ROOT, "docs", ".vitepress", "playground", "runtime", "machine.ts");

/** With its own module loader, a stage needs native packages and the `vm` module. */
export function hasPlayground(stage: Stage): boolean {
  return ![...sourceOf(stage).keys()].some((path) => path.startsWith("src/loader/"));
}

/** Adds a playground to each step and a section before the exercises, if the stage can run in a page. */
export function withPlayground(chapter: string, stage: Stage): string {
  if (!hasPlayground(stage)) return chapter;
  const heading = /^## Exercises$/m;
  if (!heading.test(chapter))
    throw new Error(
      `Chapter ${stage.name} has no "Exercises" to put the playground before`,
    );
  const canCheck = listExercises(stage).length > 0;
  const steps = parseSteps(stage.number, chapter);
  const text = [
    `Edit the example or the source of stage ${stage.number}, and run it here.`,
    "This is the finished stage, and what you wrote in the steps is kept apart from it.",
    canCheck ? "You can solve and check the exercises below in it too." : "",
    "[The playground](/getting-started#the-playground) has a few limits.",
  ];
  const section = `## Playground\n\n${text.join(" ")}\n\n<Playground stage="${stage.number}" />`;
  const withSteps = steps.reduce((page, step) => endStep(page, step, stage), chapter);
  return withSteps.replace(heading, `${section}\n\n$&`);
}

/** Puts the step's playground before the next heading that is not in a block of code. */
function endStep(chapter: string, { heading, number }: Step, stage: Stage): string {
  const marks = [...chapter.matchAll(/^(`{3,})[^]*?^\1|^#{1,3} .*/gm)];
  const headings = marks.filter(([, fence]) => !fence);
  const own = headings.findIndex(([line]) => line.trimEnd() === `### ${heading}`);
  const end = headings[own + 1]?.index ?? chapter.length;
  const tag = `<Playground stage="${stage.number}" :step="${number}" />`;
  return `${chapter.slice(0, end)}\n${tag}\n\n${chapter.slice(end)}`;
}

export function playgroundData(stage: Stage): PlaygroundData {
  const source = playgroundSource(stage);
  const exercises = listExercises(stage).map(({ number, check }) => ({ number, check }));
  const allChecks = stagesUpTo(stage)
    .flatMap(({ name }) => [...readTree(ROOT, `checks/${name}`)])
    .filter(([path]) => path.endsWith(".test.ts"));
  const checks = allChecks.filter(([, text]) => isQuick(text));
  const exerciseFiles = [...readTree(ROOT, `exercises/${stage.name}`)].filter(([path]) =>
    exercises.some(({ check }) => check === path),
  );
  const lesson = lessonOf(stage, source);
  return {
    stage: stage.name,
    source,
    version: versionOf(source),
    lesson,
    exercises,
    checks: checks.map(([path]) => path),
    hasAllChecks: checks.length === allChecks.length,
    checkFiles: Object.fromEntries([
      ...readTree(ROOT, "checks/support"),
      ["checks/support/machine.ts", readFileSync(MACHINE, "utf8")],
      ...(lesson ? readTree(ROOT, `checks/${stage.name}`) : []),
      ...checks,
      ...exerciseFiles,
    ]),
  };
}

function playgroundSource(stage: Stage): Source {
  const files = new Map([...readTree(stage.folder), ...demosOf(stage)]);
  files.delete("tsconfig.json");
  return {
    files: Object.fromEntries(files),
    changed: changedPaths(sourceOf(stageBefore(stage)), sourceOf(stage)),
    firstFile: [...files.keys()].find((path) => /^example\/[^/]*\.test\.ts$/.test(path))!,
    commands: commandsOf(stage, files),
    packages: Object.keys(readManifest(stage).dependencies ?? {}),
  };
}

function lessonOf(stage: Stage, source: Source): Lesson | undefined {
  const steps = parseSteps(stage.number, readChapter(stage));
  if (steps.length === 0) return undefined;
  const answers = sourceOf(stage);
  const blank = blankSteps(answers, steps, parse);
  const blanks = changedPaths(answers, blank).map((path) => [path, blank.get(path)!]);
  const checkFiles = [...readTree(ROOT, `checks/${stage.name}`)];
  const checksOf = ({ number }: Step): string[] =>
    checkFiles
      .filter(
        ([path, text]) => path.endsWith(".test.ts") && text.includes(`Step ${number}: `),
      )
      .map(([path]) => path);
  return {
    steps,
    blanks: Object.fromEntries(blanks),
    version: versionOf([source, steps]),
    checks: Object.fromEntries(steps.map((step) => [step.heading, checksOf(step)])),
  };
}

function versionOf(source: object): string {
  return createHash("sha256").update(JSON.stringify(source)).digest("hex").slice(0, 12);
}

/** The others start the command dozens of times, and some need a terminal or signals. */
function isQuick(source: string): boolean {
  return !source.includes("support/command.ts");
}

/** The example's command, and then those that the chapter runs on this stage. */
function commandsOf(stage: Stage, files: Tree): string[] {
  // A worker cannot stand still until another has finished, as spawnSync would.
  const canRun = (command: string): boolean =>
    !files.get(command.split(" ")[0]!)!.includes("node:child_process");
  const example = readManifest(stage).scripts.example!.replace(/^bun /, "");
  const runs = readChapter(stage).matchAll(/^@run (?:(?:exit|tail)=\d+ )*bun (.*)$/gm);
  const commands = [
    canRun(example) ? example : "src/cli.ts run --root example",
    ...[...runs].map(([, command]) => command!.replaceAll("`", "")).filter(canRun),
  ];
  return [...new Set(commands)];
}
