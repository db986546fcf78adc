import { rmSync } from "node:fs";
import { join } from "node:path";
import { CourseError } from "../course/stages.ts";
import { measure, median } from "./process.ts";
import { CAPS, type Clock, needPasses, showTime, WEIGHED } from "./race.ts";
import type { Runner, Work } from "./runners.ts";
import { generate, zod } from "./works.ts";

// Here runlet is compared with itself.

interface Side {
  work: Work;
  isCold?: boolean;
}

/** How much longer the second side takes than the first. */
export async function compareSides(
  runner: Runner,
  sides: [Side, Side],
  runs: number,
  clock: Clock,
): Promise<string[]> {
  const times: number[][] = [[], []];
  const weights: number[] = [];
  for (let round = 0; round <= runs; round++) {
    for (const [index, { work, isCold }] of sides.entries()) {
      const cache = join(work.folder, "node_modules", ".cache", "runlet");
      if (isCold) rmSync(cache, { recursive: true, force: true });
      // A cold run leaves no bytecode behind. The run after it does.
      else if (sides[1].isCold) await runner.run(work, CAPS, new Map());
      const outcome = await runner.run(work, round === 0 ? WEIGHED : CAPS, new Map());
      needPasses(outcome);
      if (round === 0) weights.push(Math.round(outcome.megabytes));
      else times[index]!.push(clock(outcome, work));
    }
  }
  const [first, second] = times.map(median) as [number, number];
  return [
    `  ${showTime(first)} in ${weights[0]} MB, and ${showTime(second)} in ${weights[1]} MB: ` +
      `${(second / first).toFixed(2)} times as long`,
  ];
}

export async function shuffleZod(runner: Runner): Promise<string[]> {
  const work = zod();
  const reference = needPasses(await runner.run(work, CAPS, new Map()));
  for (let seed = 1; seed <= 20; seed++) {
    const flags = [
      "--sequence.shuffle.files",
      `--sequence.seed=${seed}`,
      `--maxWorkers=${(seed % 4) + 1}`,
    ];
    const { differences } = await runner.run(work, CAPS, reference, flags);
    if (differences > 0)
      throw new CourseError(`${differences} verdict(s) differ with ${flags.join(" ")}`);
  }
  return [`  The same ${reference.size} verdicts in each of 20 runs`];
}

const HELPERS = `import { expect, test } from "vitest";
const rows = (length) => Array.from({ length }, (_, id) => ({ id, name: "row " + id }));
const nest = (value) => rows(10_000).reduce((inner) => ({ inner }), value);
const text = (length) => rows(length / 10).map(({ id }) => id + 1e9).join("");
`;

/** Each with its test file, and what the end of the output must say. */
const EXTREMES: [title: string, source: string, ending: RegExp][] = [
  [
    "100,000 tests in one file",
    `for (const { id, name } of rows(100_000)) test(name, () => expect(id).toBe(id));`,
    /Tests: 100000 passed/,
  ],
  [
    "100 MB of logs",
    `test("logs", () => rows(100_000).forEach(() => console.log("x".repeat(999))), 0);`,
    /Tests: 1 passed/,
  ],
  [
    "Values 10,000 deep",
    `test("equal", () => expect(nest(1)).toEqual(nest(1)));`,
    /Tests: 1 passed|nested more than/,
  ],
  [
    "Unequal 10 MB strings",
    `test("fails", () => expect(text(1e7) + "a").toBe(text(1e7) + "b"), 0);`,
    /Expected {2}\+ Received[^]*1 failed/,
  ],
  [
    "Unequal 100,000 rows",
    `test("fails", () => expect(rows(1e5).with(77_777, {})).toEqual(rows(1e5)), 0);`,
    /row 77777[^]*1 failed/,
  ],
];

export async function tryExtremes({ command }: Runner): Promise<string[]> {
  const lines: string[] = [];
  for (const [title, source, ending] of EXTREMES) {
    const { folder } = generate("extreme", [["extreme.test.js", HELPERS + source]]);
    const { isStopped, tail, milliseconds, megabytes, bytes } = await measure(
      { cwd: folder, command: [...command, "run"] },
      { seconds: 60, megabytes: 2000 },
    );
    if (isStopped || !ending.test(tail))
      throw new CourseError(
        `${title} ${isStopped ? "passed a cap" : "went wrong"}:\n${tail}`,
      );
    lines.push(
      `  ${title.padEnd(28)}${showTime(milliseconds).padStart(8)}` +
        `${Math.round(megabytes).toString().padStart(6)} MB   ${bytes} bytes printed`,
    );
  }
  return lines;
}
