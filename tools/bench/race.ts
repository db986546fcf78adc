import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CourseError } from "../course/stages.ts";
import { type Finish, measure, median } from "./process.ts";
import {
  type Field,
  type Outcome,
  type Runner,
  type Verdicts,
  type Work,
  WORKERS,
} from "./runners.ts";

export const CAPS = { seconds: 600 };
export const WEIGHED = { ...CAPS, megabytes: 8000 };

export interface Entry {
  name: string;
  /** One for each run. */
  times: number[];
  megabytes?: number;
  differences?: number;
}

/** What a run is judged by. */
export type Clock = (outcome: Outcome, work: Work) => number;

export const wholeProcess: Clock = ({ milliseconds }) => milliseconds;
export const insideTheTest: Clock = (_, { folder }) =>
  Number(readFileSync(join(folder, "milliseconds"), "utf8"));

/** Runs each once to warm its cache and weigh it, and then times them in turn. */
export async function race(
  field: Field,
  work: Work,
  runs: number,
  clock: Clock,
): Promise<Entry[]> {
  const { vitest, onNode } = field;
  const others = (["onBun", "bunTest"] as const).filter(
    (name) => !work.without?.includes(name),
  );
  const first = await vitest.run(work, WEIGHED, new Map());
  const reference = needPasses(first);
  const entries = new Map<Runner, Required<Entry>>();
  for (const runner of [vitest, onNode, ...others.map((name) => field[name])]) {
    // Our first run keeps compiled text, and our second adds bytecode.
    if (runner !== vitest) await runner.run(work, CAPS, reference);
    const { megabytes } =
      runner === vitest ? first : await runner.run(work, WEIGHED, reference);
    entries.set(runner, { name: runner.name, times: [], megabytes, differences: 0 });
  }
  for (let round = 0; round < runs; round++) {
    for (const [runner, entry] of entries) {
      const outcome = await runner.run(work, CAPS, reference);
      entry.differences = Math.max(entry.differences, outcome.differences);
      entry.times.push(clock(outcome, work));
    }
  }
  return [...entries.values()];
}

/** After a race, the same with the default reporter, whose summary only counts the passes. */
export async function racePlainly(
  { vitest, onNode }: Field,
  { folder }: Work,
  runs: number,
): Promise<Entry[]> {
  const entries = [vitest, onNode].map((runner) => ({
    runner,
    name: runner.name,
    times: [] as number[],
    differences: 0,
  }));
  let expected: number | undefined;
  for (let round = 0; round < runs; round++) {
    for (const entry of entries) {
      using _visit = entry.runner.enter(folder);
      const command = [...entry.runner.command, "run", `--maxWorkers=${WORKERS}`];
      const finish = await measure({ cwd: folder, command }, CAPS);
      const passes = countPasses(finish);
      expected ??= passes;
      entry.differences = Math.max(entry.differences, Math.abs(passes - expected));
      entry.times.push(finish.milliseconds);
    }
  }
  return entries;
}

export function countPasses({
  exitCode,
  tail,
}: Pick<Finish, "exitCode" | "tail">): number {
  const [, count] = /^ *Tests:? +(\d+) passed/m.exec(tail) ?? [];
  if (exitCode === 0 && count) return Number(count);
  throw new CourseError(`A run with the default reporter did not pass:\n${tail}`);
}

/** The verdicts that other runs are held to. */
export function needPasses({ exitCode, verdicts, tail }: Outcome): Verdicts {
  if (exitCode === 0 && verdicts.size > 0) return verdicts;
  throw new CourseError(`The run that others are compared with did not pass:\n${tail}`);
}

export function showTime(milliseconds: number): string {
  return milliseconds >= 1000
    ? `${(milliseconds / 1000).toFixed(2)} s`
    : `${Number(milliseconds.toPrecision(3))} ms`;
}

/** A line for each entry. One whose verdicts differ did other work, so it has no ratio. */
export function showEntries(entries: Entry[]): string[] {
  const base = median(entries[0]!.times);
  return entries.map(({ name, times, megabytes, differences }) => {
    const range = `${showTime(Math.min(...times))} to ${showTime(Math.max(...times))}`;
    const ratio = differences ? "-" : `${(base / median(times)).toFixed(1)}×`;
    return [
      `  ${name.padEnd(16)}${showTime(median(times)).padStart(10)}${ratio.padStart(9)}`,
      (megabytes ? `${Math.round(megabytes)} MB` : "").padStart(9),
      `   (${range})${differences ? `   ${differences} verdict(s) differ` : ""}`,
    ].join("");
  });
}
