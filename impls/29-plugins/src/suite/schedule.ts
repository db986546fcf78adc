import { shuffled } from "../shared/shuffle.ts";
import { fullName, type Suite, type Task } from "./tasks.ts";

export const DEFAULT_CONCURRENCY = 5;

export type Limit = (job: () => Promise<void>) => Promise<void>;

export interface Schedule {
  maxConcurrency: number;
  seed: number;
  /** Shared by the whole file, however its suites are nested. */
  testLimit: Limit;
  onShuffle?(): void;
}

/** Runs a suite's tasks: neighbours that are concurrent together, the others in turn. */
export async function runChildren(
  suite: Suite,
  schedule: Schedule,
  run: (task: Task) => Promise<void>,
): Promise<void> {
  const { shuffle } = suite.options;
  if (shuffle) schedule.onShuffle?.();
  const tasks = shuffle
    ? shuffled(suite.tasks, schedule.seed, fullName(suite))
    : suite.tasks;
  // A suite must not take a test's place: it would hold it while its own tests wait for one.
  const limits = {
    test: schedule.testLimit,
    suite: createLimit(schedule.maxConcurrency),
  };

  const started: Promise<void>[] = [];
  for (const task of tasks) {
    if (!task.options.concurrent) await Promise.all(started.splice(0));
    const running = limits[task.type](() => run(task));
    if (task.options.concurrent) started.push(running);
    else await running;
  }
  await Promise.all(started);
}

/** Lets so many jobs run at a time. The rest wait their turn, first come first served. */
export function createLimit(size: number): Limit {
  const waiting: (() => void)[] = [];
  let free = size;
  return async (job) => {
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      await job();
    } finally {
      // The place is handed straight on, so that a newcomer cannot slip in between.
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}
