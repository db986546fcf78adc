import { withTree } from "../suite/collect.ts";
import { runTree } from "../suite/run.ts";
import type { EventSender } from "./event-sender.ts";
import type { FileOptions } from "./protocol.ts";

/** Runs what the loaded file has declared. */
export async function runCollected(
  options: FileOptions,
  events: EventSender,
): Promise<void> {
  await withTree(async (root) => {
    if (root.tasks.length === 0 && !options.passWithNoTests) {
      throw new Error("No test found in this file");
    }
    await runTree(root, {
      ...options,
      shouldStop: events.shouldStop,
      onTaskEnd: events.taskEnd,
    });
  });
}
