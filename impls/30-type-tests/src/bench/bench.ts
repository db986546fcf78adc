import type { BenchOptions } from "tinybench";
import { now } from "../shared/clock.ts";
import { library } from "../shared/libraries.ts";
import { settings } from "../shared/settings.ts";
import { addTest } from "../suite/collect.ts";
import type { TaskOptions } from "../suite/tasks.ts";

/** Times are in milliseconds. */
export interface Measurement {
  mean: number;
  p99: number;
  /** The margin of error of the mean, as a percentage of it. */
  margin: number;
  samples: number;
}

type Declare = (
  name: string | Function,
  fn?: () => unknown,
  options?: BenchOptions,
) => void;

async function measure(fn: () => unknown, options?: BenchOptions): Promise<Measurement> {
  const { Bench } = library("tinybench");
  const runner = new Bench({ time: 500, warmupTime: 100, now, ...options, throws: true });
  const [{ result }] = (await runner.add("", fn).run()) as [any];
  if (!result.latency) throw new Error("No sample was taken. Raise time or iterations.");
  const { mean, p99, rme, samplesCount } = result.latency;
  return { mean, p99, margin: rme, samples: samplesCount };
}

/** A benchmark is a test with no time limit, which leaves its figures in its meta. */
function declare(flags: TaskOptions): Declare {
  return (name, fn, options) => {
    if (!settings.bench) throw new Error("bench() works only under `runlet bench`");
    addTest(
      typeof name === "function" ? name.name : String(name),
      { ...flags, timeout: 0, concurrent: false },
      fn && (async ({ task }) => (task.meta.benchmark = await measure(fn, options))),
    );
  };
}

export const bench = Object.assign(declare({}), {
  skip: declare({ skip: true }),
  only: declare({ only: true }),
  todo: declare({ todo: true }),
  skipIf: (condition: unknown): Declare => declare({ skip: Boolean(condition) }),
  runIf: (condition: unknown): Declare => declare({ skip: !condition }),
});
