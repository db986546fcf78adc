import { chooseByLine } from "../debug/lines.ts";
import type { SnapshotSummary } from "../shared/results.ts";
import type { SnapshotChanges, SnapshotStore } from "../snapshot/store.ts";
import { withTree } from "../suite/collect.ts";
import { runTree } from "../suite/run.ts";
import type { EventSender } from "./event-sender.ts";
import type { FileOptions } from "./protocol.ts";

/** Runs what the loaded file has declared. */
export async function runCollected(
  options: FileOptions,
  events: EventSender,
  store: SnapshotStore,
  save: (changes: SnapshotChanges) => SnapshotSummary,
): Promise<void> {
  await withTree(async (root) => {
    if (options.lineFilter) chooseByLine(root, options.lineFilter, events.parse);
    if (root.tasks.length === 0 && !options.passWithNoTests) {
      throw new Error("No test found in this file");
    }
    await runTree(root, {
      ...options,
      shouldStop: events.shouldStop,
      onRerun: (test) => store.rewind(test),
      onShuffle: () => events.send({ type: "shuffle" }),
      onTaskEnd(task, outcome) {
        store.endTask(task, outcome);
        events.taskEnd(task, outcome);
      },
    });
  });
  // No test has asked for its snapshots, so they would all look obsolete.
  if (options.list) return;
  const summary = save(store.changes());
  events.send({ type: "snapshots", summary });
  if (options.updateMode === "none" && summary.obsolete.length > 0) {
    throw new Error("This file has obsolete snapshots. Run with -u to remove them.");
  }
}
