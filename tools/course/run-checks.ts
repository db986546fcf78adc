import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Entry, Failure, Skip } from "../../checks/support/journal.ts";
import type { Step } from "./lessons.ts";
import { makeScratch, removeScratch } from "./scratch.ts";
import { BUN, CourseError, ROOT, type Stage } from "./stages.ts";
import { readTree } from "./tree.ts";

/** A check has 30 seconds, so a longer silence means a loop that never yields. */
const PATIENCE = 35_000;
/** A check in a browser has 100. */
const PATIENCE_IN_BROWSER = 115_000;

export interface Report {
  passed: number;
  failures: Failure[];
  /** The checks that this machine cannot run. */
  skips: Skip[];
}

export interface Job {
  /** A folder or a file of checks, relative to the repository. */
  checks: string;
  /** The course that they are in, if it is not this one. */
  root?: string;
  /** Runs only the checks whose `section()` matches, and loads only their files. */
  section?: RegExp;
  /** The runner to check. */
  folder: string;
  /** A command line to check in the place of the folder's src/cli.ts. */
  command?: string[];
  stopsAtFailure?: boolean;
  patience?: number;
}

export function checksOf({ name }: Stage): string {
  return `checks/${name}`;
}

/** The checks that start Chromium. `npm test` never runs them. */
export function browserChecksOf({ name }: Stage): string {
  return `checks/in-browser/${name}`;
}

export function sectionOf({ number }: Step): RegExp {
  return new RegExp(`^Step ${number}:`);
}

/** The sections that belong to no step. */
export const OTHER_SECTIONS = /^(?!Step \d+:)/;

/** The files and folders that a job loads. */
export function filesOf({ checks, root = ROOT, section }: Omit<Job, "folder">): string[] {
  if (!section) return [checks];
  return [...readTree(root, checks)]
    .filter(
      ([path, text]) =>
        path.endsWith(".test.ts") &&
        sectionsIn(text).some((heading) => section.test(heading)),
    )
    .map(([path]) => path)
    .sort();
}

/** A file with no `section()` counts as having one with no heading. */
export function sectionsIn(text: string): string[] {
  const found = [...text.matchAll(/\bsection\(\s*(["'`])(.*)\1,?\s*\)/g)];
  return found.length > 0 ? found.map((match) => match[2]!) : [""];
}

export async function runChecks(job: Job): Promise<Report> {
  const files = filesOf(job).map((path) => `./${path}`);
  if (files.length === 0)
    throw new CourseError(`${job.checks} has no section that matches ${job.section}.`);
  const scratch = makeScratch("checks");
  const journal = join(scratch, "journal");
  writeFileSync(journal, "");
  // A file, since a process that the checks leave behind would hold a pipe open.
  const log = join(scratch, "log");
  const errors = openSync(log, "a");
  const flags = job.stopsAtFailure ? ["--bail"] : [];
  const child = Bun.spawn([BUN, "--no-install", "test", ...files, ...flags], {
    cwd: job.root ?? ROOT,
    env: {
      ...process.env,
      NO_COLOR: "1",
      RUNLET_FOLDER: job.folder,
      RUNLET_COMMAND: job.command ? JSON.stringify(job.command) : "",
      RUNLET_SECTION: job.section?.source ?? "",
      RUNLET_JOURNAL: journal,
      RUNLET_SCRATCH: scratch,
    },
    stdout: "ignore",
    stderr: errors,
  });

  let size = -1;
  // Noted here, because Windows has no signal to tell of it.
  let wasStopped = false;
  const usual = job.checks.includes("/in-browser/") ? PATIENCE_IN_BROWSER : PATIENCE;
  const watchdog = setInterval(() => {
    if (Bun.file(journal).size === size) {
      wasStopped = true;
      child.kill("SIGKILL");
    }
    size = Bun.file(journal).size;
  }, job.patience ?? usual);
  try {
    const code = await child.exited;
    const lines = readFileSync(journal, "utf8").split("\n").filter(Boolean);
    const output = readFileSync(log, "utf8");
    const ending = wasStopped
      ? "It never finished: is there an endless loop?"
      : `The process ended with ${child.signalCode ?? `exit code ${code}`}.\n${tail(output)}`;
    return toReport(
      lines.map((line) => JSON.parse(line)),
      code === 0,
      ending,
      output,
    );
  } finally {
    clearInterval(watchdog);
    closeSync(errors);
    removeScratch(scratch);
  }
}

/** An exit code alone proves nothing, since the code under check can call process.exit(0). */
function toReport(
  entries: Entry[],
  exitedWell: boolean,
  ending: string,
  output: string,
): Report {
  const passed = entries.filter(({ event }) => event === "pass").length;
  const failures: Failure[] = entries.filter((entry) => entry.event === "fail");
  const skips = entries.filter((entry) => entry.event === "skip");
  const last = entries.at(-1);
  const stray = strayError(entries, output);
  // Bun starts the next check at once, so the two overlap and what they report is noise.
  const isCutShort = entries.some(
    (entry, index) =>
      entry.event === "start" &&
      entry.name === stray?.name &&
      entries[index + 1]?.event === "start",
  );
  if (stray && isCutShort) return { passed, failures: [stray], skips };
  if (last?.event === "start") {
    failures.push({ ...last, expected: "It runs to its end.", happened: ending.trim() });
  } else if (failures.length === 0 && (!exitedWell || passed + skips.length === 0)) {
    const expected = "No error escapes from a check.";
    failures.push(
      stray ?? {
        name: "the checks as a whole",
        expected,
        happened: ending.trim(),
      },
    );
  }
  return { passed, failures, skips };
}

/** An error that nothing catches bypasses the journal. Bun prints it, and blames the running check. */
function strayError(entries: Entry[], output: string): Failure | undefined {
  const blame = /^\(fail\) (.*?)(?: \[[\d.]+m?s\])?\r?$/m.exec(output);
  const start = entries
    .filter((entry) => entry.event === "start")
    .find(({ name }) => name === blame?.[1]);
  if (!blame || !start) return undefined;
  const before = output.slice(0, blame.index);
  const error = [...before.matchAll(/^\w*error: /gim)].at(-1);
  return {
    ...start,
    expected: "Every error is caught, and every rejected promise has a handler.",
    happened: `Nothing caught or handled this:\n${error ? head(before.slice(error.index)) : tail(before)}`,
  };
}

function head(log: string): string {
  return log.trim().split("\n").slice(0, 8).join("\n");
}

function tail(log: string): string {
  const lines = log
    .split("\n")
    .filter((line) => line.trim() && !/^(\(pass\)|bun test)/.test(line));
  return lines.slice(-20).join("\n");
}
