export type Status = "passed" | "failed" | "skipped" | "todo";

export type Counts = Record<Status | "total", number>;

export function countStatuses(statuses: Status[]): Counts {
  const counts = { passed: 0, failed: 0, skipped: 0, todo: 0, total: statuses.length };
  for (const status of statuses) counts[status]++;
  return counts;
}

export function describeCounts(counts: Counts): string {
  const shown = Object.entries(counts).filter(
    ([status, count]) => count > 0 || (status !== "skipped" && status !== "todo"),
  );
  return shown.map(([status, count]) => `${count} ${status}`).join(", ");
}

export const MARKS = { passed: "✓", failed: "✗", skipped: "↓", todo: "□" };
