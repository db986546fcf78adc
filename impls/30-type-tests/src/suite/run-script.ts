import { newSeed } from "../shared/shuffle.ts";
import { countStatuses, describeCounts, MARKS, type Status } from "../shared/status.ts";
import { withTree } from "./collect.ts";
import { runTree } from "./run.ts";
import { DEFAULT_CONCURRENCY } from "./schedule.ts";
import { fullName, type Outcome, type Task } from "./tasks.ts";
import { DEFAULT_TIMEOUTS } from "./timeout.ts";

export interface TestResult {
  name: string;
  status: Status;
  error?: Error;
}

export interface TestSummary {
  total: number;
  passed: number;
  failed: number;
  results: TestResult[];
}

/** Runs what this script has declared, and prints a line for each test. */
export async function runTests({ seed = newSeed() } = {}): Promise<TestSummary> {
  const results: TestResult[] = [];

  function onTaskEnd(task: Task, { status, errors }: Outcome): void {
    // A suite has a result of its own only when it failed, in a hook for instance.
    if (task.type === "suite" && status !== "failed") return;
    const name = task.parent ? fullName(task) : "(top level)";
    console.log(`  ${MARKS[status]} ${name}`);
    for (const { message } of errors) console.log(`    Error: ${message}`);
    results.push(errors[0] ? { name, status, error: errors[0] } : { name, status });
  }

  let wasShuffled = false;
  const onShuffle = (): void => void (wasShuffled = true);
  const options = { ...DEFAULT_TIMEOUTS, maxConcurrency: DEFAULT_CONCURRENCY, seed };
  await withTree((root) => runTree(root, { ...options, onShuffle, onTaskEnd }));
  const counts = countStatuses(results.map(({ status }) => status));
  console.log(`\nTests: ${describeCounts(counts)}`);
  if (wasShuffled) console.log(`Order: shuffled with runTests({ seed: ${seed} })`);
  return { total: counts.total, passed: counts.passed, failed: counts.failed, results };
}
