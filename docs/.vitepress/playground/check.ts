import type { Entry, Failure, Skip } from "../../../checks/support/journal.ts";
import type { PlaygroundData } from "./data.ts";
import { ALL_FILES_RAN, HOME } from "./runtime/protocol.ts";
import { type Outcome, supervise } from "./supervise.ts";

const COURSE = "/course";
const JOURNAL = "/tmp/journal";

export interface Report {
  passed: number;
  failures: Failure[];
  skips: Skip[];
  outcome: Outcome;
}

export interface Selection {
  paths: string[];
  /** A pattern. Only the checks under a heading that matches it are run. */
  section?: string;
}

/** The packages that some checks import. */
const CHECKS_PACKAGES = ["fast-check", "saxes"];

/** Runs files of checks on the reader's files, as `pnpm course check` does. */
export async function runChecks(
  { checkFiles }: PlaygroundData,
  packages: string[],
  { paths, section }: Selection,
  files: Map<string, string>,
  signal: AbortSignal,
): Promise<Report> {
  const course = Object.entries(checkFiles).map(
    ([path, text]) => [`${COURSE}/${path}`, text] as const,
  );
  const imported = CHECKS_PACKAGES.filter((name) =>
    paths.some((path) => checkFiles[path]!.includes(`"${name}"`)),
  );
  const job = {
    args: ["test", ...paths.map((path) => `${COURSE}/${path}`)],
    cwd: COURSE,
    env: {
      RUNLET_FOLDER: HOME,
      RUNLET_JOURNAL: JOURNAL,
      RUNLET_SECTION: section,
      NO_COLOR: "1",
    },
    files: new Map([...files, ...course]),
    packages: [...packages, ...imported],
  };
  return toReport(await supervise(job, { signal, journal: JOURNAL }));
}

function toReport(outcome: Outcome): Report {
  const { code, stopped, output, written } = outcome;
  const lines = (written.get(JOURNAL) ?? "").split("\n").filter(Boolean);
  const entries: Entry[] = lines.map((line) => JSON.parse(line));
  const passed = entries.filter(({ event }) => event === "pass").length;
  const failures: Failure[] = entries.filter((entry) => entry.event === "fail");
  const skips: Skip[] = entries.filter((entry) => entry.event === "skip");

  const last = entries.at(-1);
  const isComplete = code === 0 && passed > 0 && output.endsWith(ALL_FILES_RAN);
  if (last?.event === "start" || (failures.length === 0 && !isComplete)) {
    failures.push({
      name: last?.event === "start" ? last.name : "the checks as a whole",
      expected: "It runs to its end.",
      happened: stopped ?? `It ended with exit code ${code}.\n${output}`.trim(),
    });
  }
  return { passed, failures, skips, outcome };
}

export function describeReport(
  title: string,
  { passed, failures, skips }: Report,
): string {
  const [first] = failures;
  const mark = first ? "\x1b[31m✗\x1b[39m" : "\x1b[32m✓\x1b[39m";
  const notRun = skips.map(({ name, reason }) => `  Not run: ${name}. ${reason}\n`);
  const count = `${mark} ${title}: ${passed} of ${passed + failures.length}\n${notRun.join("")}`;
  if (!first) return count;
  const { name, input, code, expected, happened } = first;
  const rows = Object.entries({
    Input: input,
    Check: code,
    Expected: expected,
    Happened: happened,
  })
    .filter(([, text]) => text)
    .map(([label, text]) => {
      const indented = text!.replaceAll("\n", `\n${" ".repeat(12)}`);
      return `  \x1b[36m${label.padEnd(9)}\x1b[39m ${indented}\n`;
    });
  return `${count}\n\x1b[1mFirst failure: ${name}\x1b[22m\n${rows.join("")}`;
}
