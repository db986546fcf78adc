import { appendFileSync } from "node:fs";

export interface Failure {
  name: string;
  /** The heading of the chapter section that helps. */
  section?: string;
  /** What the runner was given: values, a command with its files, or the check's code. */
  input?: string;
  /** The statement of the check that failed. */
  code?: string;
  expected: string;
  happened: string;
}

export interface Skip {
  name: string;
  /** What this machine lacks. */
  reason: string;
}

export type Entry =
  | { event: "start"; name: string; section?: string; input?: string }
  | { event: "pass" }
  | ({ event: "skip" } & Skip)
  | ({ event: "fail" } & Failure);

/** Written as it happens, so that a crash or a hang still shows how far the checks got. */
export function record(entry: Entry): void {
  const journal = process.env.RUNLET_JOURNAL;
  if (journal) appendFileSync(journal, `${JSON.stringify(entry)}\n`);
}
