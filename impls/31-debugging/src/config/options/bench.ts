import { type Given, LIST, type OptionTable } from "./option.ts";

export const BENCH_OPTIONS = {
  bench: { kind: "switch", command: "Run the benchmarks" },
  "benchmark.include": LIST,
  "benchmark.exclude": LIST,
} as const satisfies OptionTable;

/** One file at a time, each in a new process, so that nothing else is being measured. */
export function forBenchmarks<T extends Given<typeof BENCH_OPTIONS>>(given: T): T {
  return {
    ...given,
    include: given["benchmark.include"] ?? ["**/*.{bench,benchmark}.?(c|m)[jt]s?(x)"],
    exclude: given["benchmark.exclude"],
    includeSource: [],
    fileParallelism: false,
    isolate: true,
    pool: "forks",
    "expect.requireAssertions": false,
  };
}
