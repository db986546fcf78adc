import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { changeFolder, type FileChange, finishInterrupted } from "./change.ts";
import type { Edit } from "./edits.ts";
import { courseCommand, toType } from "./hints.ts";
import { ownName } from "./lessons.ts";
import { paint } from "./paint.ts";
import { describeFunctions, readWork, unfinishedSteps } from "./work.ts";
import { type Plan, planMove, readRunner } from "./plan.ts";
import { type FolderRecord, readRecord, recordFile } from "./record.ts";
import {
  chapterPath,
  CourseError,
  readManifest,
  rootOf,
  type Stage,
  stagesUpTo,
} from "./stages.ts";
import { install, isUnused } from "./start.ts";
import { isLitter, readFileIn } from "./tree.ts";
import { packagesAround } from "./trial.ts";

/** Takes a folder into a chapter, or makes one there. */
export async function nextChapter(
  stage: Stage,
  folder: string,
  installs: boolean,
): Promise<void> {
  refuseCoursesOwn(stage, folder);
  finishInterrupted(folder);
  const record = readRecord(folder);
  if (!record && !isFresh(folder) && !existsSync(join(folder, "src", "index.ts")))
    throw new CourseError(
      `${folder} is in use and has no src/index.ts, so it is not a runner. It was left alone.`,
    );
  if (record && record.chapter > stage.number)
    throw new CourseError(
      `${folder} is in chapter ${record.chapter} already, and was left alone.\n` +
        `To do chapter ${stage.number} again, name a new folder: ${toType("course", `next ${stage.number} <folder>`)}`,
    );

  const manifest = manifestFor(stage, folder);
  const packages = [
    ...packagesAround(stage.folder).slice(0, 1),
    ...packagesAround(folder),
  ];
  const mine = readRunner(folder);
  const plan = await planMove(stage, mine, record, packages);
  if (!Bun.deepEquals(mine, readRunner(folder)))
    throw new CourseError(
      "A file was saved while this command ran, so nothing was changed. Run it again.",
    );
  const ignore = {
    path: ".gitignore",
    text: readFileIn(folder, ".gitignore") ?? "node_modules\n",
    isReaders: false,
  };
  const noted = note({ chapter: stage.number, stage: readRunner(stage.folder) });
  const backup = changeFolder(folder, `next-${stage.number}`, [
    ...plan.changes,
    manifest,
    ignore,
    noted,
  ]);

  const isAgain = plan.isKnown && record?.chapter === stage.number;
  console.log(
    paint(
      "bold",
      `${folder} is ${isAgain ? "already" : "now"} in chapter ${stage.name}.`,
    ),
  );
  if (plan.changes.length === 0) console.log("No file needed a change.");
  else tell(plan, backup);
  if (installs) install(folder);
  showSteps(stage, folder);
}

export function refuseCoursesOwn(stage: Stage, folder: string): void {
  if (!existsSync(folder)) return;
  const [real, root] = [realpathSync(folder), realpathSync(rootOf(stage))];
  if (real === root || `${real}${sep}`.startsWith(join(root, "impls") + sep))
    throw new CourseError(`${folder} is part of the course. Name a folder of your own.`);
}

/** Packages, or the traces of a command that was stopped, are nobody's work. */
function isFresh(folder: string): boolean {
  if (isUnused(folder)) return true;
  const isSpare = (name: string): boolean =>
    [".git", ".course", "node_modules"].includes(name) || isLitter(name);
  return statSync(folder).isDirectory() && readdirSync(folder).every(isSpare);
}

function note(record: FolderRecord): FileChange {
  const [path, text] = recordFile(record);
  return { path, text, isReaders: false };
}

/** The reader's package.json, with the stage's packages added. */
function manifestFor(stage: Stage, folder: string): FileChange {
  const path = "package.json";
  const text = readFileIn(folder, path);
  const stages: Record<string, any> = readManifest(stage);
  let mine: Record<string, any>;
  try {
    mine = {
      ...JSON.parse(
        text ?? `{ "name": "my-runner", "description": "My own test runner" }`,
      ),
    };
  } catch (error) {
    throw new CourseError(
      `${join(folder, path)} is not JSON (${(error as Error).message}). Nothing was changed.`,
    );
  }
  const merged = { ...stages, ...mine };
  let isReaders = false;
  for (const field of ["dependencies", "devDependencies", "scripts"]) {
    if (!stages[field]) continue;
    merged[field] = { ...mine[field], ...stages[field] };
    isReaders ||= Object.entries(mine[field] ?? {}).some(
      ([name, value]) =>
        merged[field][name] !== value &&
        !stagesUpTo(stage).some(
          (earlier) => Object(readManifest(earlier))[field]?.[name] === value,
        ),
    );
  }
  const isSame = text !== undefined && Bun.deepEquals(merged, mine);
  return {
    path,
    text: isSame ? text : `${JSON.stringify(merged, null, 2)}\n`,
    isReaders,
  };
}

function tell(plan: Plan, backup: string | undefined): void {
  const shown = (edit: Edit): string => (edit.isLesson ? ownName(edit) : edit.name);
  const nameOf = (edit: Edit): string => `${shown(edit)} (${edit.path})`;
  const list = (title: string, lines: string[]): void => {
    const more = lines.length > 20 ? [`and ${lines.length - 20} more`] : [];
    if (lines.length > 0)
      console.log(`\n${[title, ...lines.slice(0, 20), ...more].join("\n  ")}`);
  };
  const carried = plan.kept.filter(({ isMerged }) => !isMerged);
  if (carried.length > 0) {
    const names = carried.slice(0, 6).map(shown).join(", ");
    console.log(
      `\nYour own code came along: ${names}${carried.length > 6 ? ` and ${carried.length - 6} more` : ""}.`,
    );
  }
  list(
    "Merged with the course's changes:",
    plan.kept.filter(({ isMerged }) => isMerged).map(nameOf),
  );
  list(
    "Left blank, so filled with the course's answer:",
    plan.skipped.map(({ id, title }) => `${id} ${title}`),
  );
  list("Yours is in the backup, and no longer in the runner:", [
    ...[...plan.setAside].map(([edit, reason]) => `${nameOf(edit)}: ${reason}`),
    ...plan.unused.map((piece) => `${piece}: nothing that came along uses it`),
  ]);
  list(
    plan.isKnown
      ? "These files gave way to the course's, and are in the backup:"
      : "The steps need the course's code around them, so these files went to the backup:",
    plan.displaced,
  );
  list("These files of yours import something that has moved or gone:", plan.stranded);
  if (backup) console.log(`\nBackup of your files as they were: ${backup}`);
}

function showSteps(stage: Stage, folder: string): void {
  const work = readWork(stage, folder);
  const left = unfinishedSteps(work);
  if (left.length > 0) console.log("\nTo write:");
  for (const step of left)
    console.log(
      `  ${step.heading}\n${paint("dim", describeFunctions(work.tree, step.declarations, "    "))}`,
    );
  console.log(
    `\nRead ${chapterPath(stage)} (${toType("docs:dev")} serves it), then run:`,
  );
  console.log(
    `  ${courseCommand("check", stage, folder, left[0] ? `--step ${left[0].number}` : "")}`,
  );
}
