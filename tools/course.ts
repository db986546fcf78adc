import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { carry } from "./course/carry.ts";
import { finishInterrupted } from "./course/change.ts";
import { checkFolder, watchFolder, type Watching } from "./course/check.ts";
import { diffStage } from "./course/diff.ts";
import { findExercise } from "./course/exercises.ts";
import { courseCommand, isStartedByNpm, MY_RUNNER, toType } from "./course/hints.ts";
import { nextChapter } from "./course/next.ts";
import { paint, paintDiff } from "./course/paint.ts";
import { solveStep } from "./course/solve.ts";
import {
  chapterPath,
  CourseError,
  findStage,
  fromUser,
  ROOT,
  type Stage,
  stageBefore,
} from "./course/stages.ts";
import { install, startStage } from "./course/start.ts";
import { showStatus } from "./course/status.ts";
import { findStep } from "./course/steps.ts";

const USAGE = `Usage: ${toType("course", "<command>")}

  next NN [folder]    Take your runner into chapter NN, with its steps left blank
    --no-install      Leave its packages uninstalled
  status [folder]     Say where you are, and what to do next
  check NN [folder]   Check the steps of chapter NN, and the stages before it
    --step K          Check step K alone
    --only            Leave out the stages before NN
    --exercise K      Check exercise K as well
    --watch           On every save, check the step in hand again
  solve NN [folder]   Fill in the course's answer, and back up yours
    --step K          The step to fill in
  start NN [folder]   Make a runner in which to write all of stage NN by hand
    --no-install      Leave its packages uninstalled
  diff NN [folder]    Show what stage NN changed, or how yours differs
  carry NN            Merge an edit of stage NN into the later stages
    --since <commit>  For an edit that is already committed

Except for diff, the folder is my-runner unless you name one.`;

const OPTIONS = {
  "no-install": { type: "boolean" },
  only: { type: "boolean" },
  watch: { type: "boolean" },
  step: { type: "string" },
  exercise: { type: "string" },
  since: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

type Flags = ReturnType<typeof readArgs>["values"];

interface Command {
  flags: (keyof Flags)[];
  run(stage: Stage, folder: string | undefined, flags: Flags): boolean | Promise<boolean>;
}

/** The tools' tests name a small course of their own. */
const COURSE = process.env.RUNLET_COURSE ?? ROOT;

const COMMANDS: Record<string, Command> = {
  next: {
    flags: ["no-install"],
    async run(stage, folder = MY_RUNNER, flags) {
      await nextChapter(stage, folder, !flags["no-install"]);
      return true;
    },
  },
  solve: {
    flags: ["step"],
    run(stage, folder = MY_RUNNER, flags) {
      const step = findStep(stage, flags.step ?? refuse("solve needs --step K."));
      needRunner(folder, stage);
      solveStep(stage, step, folder);
      return true;
    },
  },
  start: {
    flags: ["no-install"],
    run(stage, folder = MY_RUNNER, flags) {
      startStage(stage, folder);
      if (!flags["no-install"]) install(folder);
      console.log(`\nYour runner is in ${folder}`);
      console.log(
        `Read ${chapterPath(stage)} (${toType("docs:dev")} serves it), then run:`,
      );
      console.log(`  ${courseCommand("check", stage, folder)}`);
      return true;
    },
  },
  check: {
    flags: ["only", "watch", "exercise", "step"],
    run(stage, folder = MY_RUNNER, flags) {
      if (flags.step !== undefined && flags.exercise !== undefined)
        refuse("Choose one of --step and --exercise.");
      const step = flags.step === undefined ? undefined : findStep(stage, flags.step);
      needRunner(folder, stage);
      const exercise =
        flags.exercise === undefined ? undefined : findExercise(stage, flags.exercise);
      const check = (watching?: Watching): Promise<boolean> => {
        if (isStartedByNpm() && !flags.only && !step && stageBefore(stage))
          sayWhatNpmPassedOn(stage, folder);
        return checkFolder(
          stage,
          folder,
          { exercise, step, isAlone: flags.only },
          watching,
        );
      };
      return flags.watch ? watchFolder(folder, check) : check();
    },
  },
  diff: {
    flags: [],
    run(stage, folder) {
      if (folder) needRunner(folder, stage);
      process.stdout.write(
        paintDiff(diffStage(stage, folder)) || `No difference from ${stage.name}.\n`,
      );
      return true;
    },
  },
  carry: {
    flags: ["since"],
    run(stage, folder, { since = "HEAD" }) {
      if (folder) throw new CourseError(`carry takes no folder.\n\n${USAGE}`);
      carry(stage, ROOT, since);
      console.log(`Carried to the last stage. Now run: ${toType("test")}`);
      return true;
    },
  },
};

function refuse(problem: string): never {
  throw new CourseError(`${problem}\n\n${USAGE}`);
}

/** Without a `--`, npm drops `--only` and the word after it, and leaves no trace of that. */
function sayWhatNpmPassedOn(stage: Stage, folder: string): void {
  const alone = `${courseCommand("check", stage, folder)} --only`;
  console.log(paint("dim", `Checking stages 00 to ${stage.number} in ${folder}`));
  console.log(paint("dim", `For ${stage.number} alone: ${alone}\n`));
}

function needRunner(folder: string, stage: Stage): void {
  finishInterrupted(folder);
  if (existsSync(join(folder, "src"))) return;
  throw new CourseError(
    `There is no src folder in ${folder}. Make a runner with: ${courseCommand("next", stage, folder)}`,
  );
}

function readArgs(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new CourseError(`${(error as Error).message.split(". ")[0]}\n\n${USAGE}`);
  }
}

/** The one command that takes no stage. */
async function status([name, ...extra]: string[], flags: Flags): Promise<boolean> {
  const [stray] = Object.keys(flags);
  if (stray) refuse(`status has no --${stray} flag.`);
  const folder = name ? fromUser(name) : MY_RUNNER;
  if (extra.length > 0 || (/^\d\d?$/.test(name ?? "") && !existsSync(folder)))
    refuse("status takes only a folder. Put quotes around one with spaces.");
  finishInterrupted(folder);
  await showStatus(folder, COURSE);
  return true;
}

async function main(args: string[]): Promise<boolean> {
  const { values: flags, positionals } = readArgs(args.filter((arg) => arg !== "--"));
  const [name, number, folder, ...extra] = positionals;
  if (flags.help || name === undefined) {
    console.log(USAGE);
    return true;
  }
  if (name === "status") return status(positionals.slice(1), flags);
  const command = Object.hasOwn(COMMANDS, name)
    ? COMMANDS[name]!
    : refuse(`Unknown command "${name}".`);
  const stray = Object.keys(flags).find(
    (flag) => !command.flags.includes(flag as keyof Flags),
  );
  if (stray) refuse(`${name} has no --${stray} flag.`);
  if (extra.length > 0)
    refuse("Too many arguments. Put quotes around a folder with spaces.");
  const stage = findStage(number ?? refuse(`${name} needs a stage number.`), COURSE);
  return command.run(stage, folder && fromUser(folder), flags);
}

try {
  process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
} catch (error) {
  if (!(error instanceof CourseError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
