import { createLimit, type Limit } from "./limit.ts";
import { shuffled } from "./shuffle.ts";
import { fullName, type Suite, type Task } from "./tasks.ts";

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
