import { createHash } from "node:crypto";
import type { PlaygroundData, Source } from "../../docs/.vitepress/playground/data.ts";
import { sourceOf } from "../course/diff.ts";
import { listExercises } from "../course/exercises.ts";
import {
  readManifest,
  ROOT,
  type Stage,
  stageBefore,
  stagesUpTo,
} from "../course/stages.ts";
import { changedPaths, readTree, type Tree } from "../course/tree.ts";
import { demosOf, readChapter } from "./chapters.ts";

/** With its own module loader, a stage needs native packages and the `vm` module. */
export function hasPlayground(stage: Stage): boolean {
  return ![...sourceOf(stage).keys()].some((path) => path.startsWith("src/loader/"));
}

/** Adds a section before the exercises, if the stage can run in a page. */
export function withPlayground(chapter: string, stage: Stage): string {
  if (!hasPlayground(stage)) return chapter;
  const heading = /^## Exercises$/m;
  if (!heading.test(chapter))
    throw new Error(
      `Chapter ${stage.name} has no "Exercises" to put the playground before`,
    );
  const canCheck = listExercises(stage).length > 0;
  const text = [
    `Edit the example or the source of stage ${stage.number}, and run it here.`,
    canCheck ? "You can solve and check the exercises below in it too." : "",
    "[The playground](/getting-started#the-playground) has a few limits.",
  ];
  const section = `## Playground\n\n${text.join(" ")}\n\n<Playground stage="${stage.number}" />`;
  return chapter.replace(heading, `${section}\n\n$&`);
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
  return {
    stage: stage.name,
    source,
    version: versionOf(source),
    exercises,
    checks: checks.map(([path]) => path),
    hasAllChecks: checks.length === allChecks.length,
    checkFiles: Object.fromEntries([
      ...readTree(ROOT, "checks/support"),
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

function versionOf(source: Source): string {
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
