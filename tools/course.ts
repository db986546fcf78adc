import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { carry } from "./course/carry.ts";
import { checkFolder, watchFolder } from "./course/check.ts";
import { diffStage } from "./course/diff.ts";
import { findExercise } from "./course/exercises.ts";
import { isStartedByNpm, toType } from "./course/hints.ts";
import { paint, paintDiff } from "./course/paint.ts";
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

const USAGE = `Usage: ${toType("course", "<command>")}

  start NN [folder]   Make your own runner, ready to write stage NN
    --no-install      Leave its packages uninstalled
  check NN [folder]   Run the checks of stages 00 to NN on it
    --only            Leave out the stages before NN
    --exercise K      Check exercise K as well
    --watch           Check again on every save
  diff NN [folder]    Show what stage NN changed, or how yours differs
  carry NN            Merge an edit of stage NN into the later stages
    --since <commit>  For an edit that is already committed

For start and check, the folder is my-runner unless you name one.`;

const OPTIONS = {
  "no-install": { type: "boolean" },
  only: { type: "boolean" },
  watch: { type: "boolean" },
  exercise: { type: "string" },
  since: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

type Flags = ReturnType<typeof readArgs>["values"];

interface Command {
  flags: (keyof Flags)[];
  run(stage: Stage, folder: string | undefined, flags: Flags): boolean | Promise<boolean>;
}

const MY_RUNNER = join(ROOT, "my-runner");

const COMMANDS: Record<string, Command> = {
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
    flags: ["only", "watch", "exercise"],
    run(stage, folder = MY_RUNNER, flags) {
      needRunner(folder, stage);
      const exercise =
        flags.exercise === undefined ? undefined : findExercise(stage, flags.exercise);
      const check = (): Promise<boolean> => {
        if (isStartedByNpm() && !flags.only && stageBefore(stage))
          sayWhatNpmPassedOn(stage, folder);
        return checkFolder(stage, folder, { exercise, isAlone: flags.only });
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

function courseCommand(name: string, { number }: Stage, folder: string): string {
  return toType(
    "course",
    `${name} ${number}${folder === MY_RUNNER ? "" : ` "${folder}"`}`,
  );
}

/** Without a `--`, npm drops `--only` and the word after it, and leaves no trace of that. */
function sayWhatNpmPassedOn(stage: Stage, folder: string): void {
  const alone = `${courseCommand("check", stage, folder)} --only`;
  console.log(paint("dim", `Checking stages 00 to ${stage.number} in ${folder}`));
  console.log(paint("dim", `For ${stage.number} alone: ${alone}\n`));
}

function needRunner(folder: string, stage: Stage): void {
  if (existsSync(join(folder, "src"))) return;
  throw new CourseError(
    `There is no src folder in ${folder}. Make a runner with: ${courseCommand("start", stage, folder)}`,
  );
}

function readArgs(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new CourseError(`${(error as Error).message.split(". ")[0]}\n\n${USAGE}`);
  }
}

async function main(args: string[]): Promise<boolean> {
  const { values: flags, positionals } = readArgs(args.filter((arg) => arg !== "--"));
  const [name, number, folder, ...extra] = positionals;
  if (flags.help || name === undefined) {
    console.log(USAGE);
    return true;
  }
  const refuse = (problem: string): never => {
    throw new CourseError(`${problem}\n\n${USAGE}`);
  };
  const command = Object.hasOwn(COMMANDS, name)
    ? COMMANDS[name]!
    : refuse(`Unknown command "${name}".`);
  const stray = Object.keys(flags).find(
    (flag) => !command.flags.includes(flag as keyof Flags),
  );
  if (stray) refuse(`${name} has no --${stray} flag.`);
  if (extra.length > 0)
    refuse("Too many arguments. Put quotes around a folder with spaces.");
  const stage = findStage(number ?? refuse(`${name} needs a stage number.`));
  return command.run(stage, folder && fromUser(folder), flags);
}

try {
  process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
} catch (error) {
  if (!(error instanceof CourseError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
