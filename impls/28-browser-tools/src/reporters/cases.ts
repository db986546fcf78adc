import type { FileResult, TaskResult } from "../results.ts";

/** For formats that know only tests: a failed file or suite becomes a test of its own. */
export function casesOf({ name, tasks, errors }: FileResult): TaskResult[] {
  const cases = tasks.filter(
    ({ type, status }) => type === "test" || status === "failed",
  );
  if (errors.length === 0) return cases;
  return [
    ...cases,
    { type: "suite", path: [name], status: "failed", errors, duration: 0 },
  ];
}
