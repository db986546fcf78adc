import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { client, kit, server, vue } from "./bench/apps.ts";
import { compareSides, shuffleZod, tryExtremes } from "./bench/growth.ts";
import { measure, median } from "./bench/process.ts";
import {
  CAPS,
  insideTheTest,
  race,
  racePlainly,
  showEntries,
  showTime,
  wholeProcess,
} from "./bench/race.ts";
import { type Field, prepareField, WORKERS, type Work } from "./bench/runners.ts";
import { timeSaves } from "./bench/watch.ts";
import { compareWatchers } from "./bench/watchers.ts";
import { opposedSets, smallFiles, timedInside, tldrawUtils, zod } from "./bench/works.ts";
import { run } from "./compat/prepare.ts";
import { CourseError, ROOT } from "./course/stages.ts";

type Benchmark = (field: Field, runs: number) => Promise<string[]>;

const racing =
  (work: () => Work, clock = wholeProcess): Benchmark =>
  async (field, runs) =>
    showEntries(await race(field, work(), runs, clock));

/** With the JSON reporter, as every race is, and then with the default one. */
const bothWays =
  (make: () => Work): Benchmark =>
  async (field, runs) => {
    const work = make();
    return [
      ...(await racing(() => work)(field, runs)),
      "  With the default reporter",
      ...showEntries(await racePlainly(field, work, runs)),
    ];
  };

const cold =
  (make: () => Work): Benchmark =>
  ({ onNode }, runs) =>
    compareSides(
      onNode,
      [{ work: make() }, { work: make(), isCold: true }],
      runs,
      wholeProcess,
    );

const inside = (name: string, setUp: string, assertions: string): Benchmark =>
  racing(() => timedInside(name, setUp, assertions), insideTheTest);

const growing =
  (make: (size: number) => Work, size: number, clock = wholeProcess): Benchmark =>
  ({ onNode }, runs) =>
    compareSides(onNode, [{ work: make(size) }, { work: make(size * 10) }], runs, clock);

const BENCHMARKS = new Map<string, Benchmark>(
  Object.entries({
    server: racing(server),
    client: racing(client),
    vue: racing(vue),
    kit: (field, runs) => racing(kit)(field, runs * 3),
    "small-files": bothWays(() => smallFiles(200)),
    zod: bothWays(zod),
    "tldraw-utils": racing(tldrawUtils),
    "one-file": async (field, runs) => [
      ...(await bothWays(() => smallFiles(1))(field, runs * 3)),
      await timeBareStart(field, runs * 3),
    ],
    async watch({ vitest, onNode, onBun }, runs) {
      const entries = [];
      for (const runner of [vitest, onNode, onBun])
        entries.push(await timeSaves(runner, runs * 3));
      return showEntries(entries);
    },
    watchers: async ({ node }, runs) => compareWatchers(node, runs),
    "to-be": inside("to-be", "", "for (let n = 0; n < 100_000; n++) expect(n).toBe(n);"),
    rows: inside(
      "rows",
      "const [a, b] = [range(100_000, row), range(100_000, row)];",
      "expect(a).toEqual(b);",
    ),
    sets: racing(() => opposedSets(1000), insideTheTest),
    bytes: inside(
      "bytes",
      "const [a, b] = range(2, () => Uint8Array.from(range(2 ** 20, (n) => n)));",
      "expect(a).toEqual(b);",
    ),
    "cold-cache": cold(zod),
    "cold-kit": cold(kit),
    "more-files": growing(smallFiles, 200),
    "larger-sets": growing(opposedSets, 10_000, insideTheTest),
    extremes: ({ onNode }) => tryExtremes(onNode),
    shuffled: ({ onNode }) => shuffleZod(onNode),
  } satisfies Record<string, Benchmark>),
);

async function timeBareStart({ node }: Field, runs: number): Promise<string> {
  const times: number[] = [];
  while (times.length < runs)
    times.push(
      (await measure({ cwd: ROOT, command: [node, "-e", "0"] }, CAPS)).milliseconds,
    );
  return `  A bare start of Node takes ${showTime(median(times))}`;
}

function readArguments(): { names: string[]; runs: number } {
  const { values, positionals } = parseArgs({
    options: { runs: { type: "string", default: "3" } },
    allowPositionals: true,
    strict: false,
  });
  const known = [...BENCHMARKS.keys()];
  const { runs, ...others } = values;
  const unknown = [
    ...Object.keys(others),
    ...positionals.filter((name) => !known.includes(name)),
  ];
  if (unknown.length > 0 || !/^[1-9]\d*$/.test(String(runs)))
    throw new CourseError(
      `Usage: pnpm bench [--runs=3] [name…]\nThe names are: ${known.join(", ")}`,
    );
  return { names: positionals.length > 0 ? positionals : known, runs: Number(runs) };
}

try {
  const { names, runs } = readArguments();
  if (!Bun.which("ps")) throw new CourseError("Measuring memory needs the ps command");
  const field = prepareField();
  const versionOf = (...command: string[]): string =>
    run(command[0]!, [...command.slice(1), "--version"], ROOT);
  console.log(
    `${versionOf(...field.vitest.command)}, Bun ${versionOf(field.onBun.command[0]!)}`,
  );
  console.log(
    `${WORKERS} workers on ${availableParallelism()} cores of ${cpus()[0]?.model}`,
  );
  console.log(`Median of ${runs}, times as fast as Vitest, peak memory, range`);
  for (const name of names)
    console.log(`\n${name}\n${(await BENCHMARKS.get(name)!(field, runs)).join("\n")}`);
} catch (error) {
  if (!(error instanceof CourseError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
