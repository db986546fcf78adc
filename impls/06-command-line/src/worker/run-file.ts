import { clearTests } from "../suite/collect.ts";
import { createEventSender } from "./event-sender.ts";
import { loadFile } from "./load.ts";
import type { FileEvent, Job } from "./protocol.ts";
import { runCollected } from "./run-collected.ts";
import { parseStack } from "./stack.ts";
import { catchUncaught } from "./uncaught.ts";

/** Never rejects: whatever goes wrong is sent as an event. */
export async function runFile(
  { path, options, bail }: Job,
  send: (event: FileEvent) => void,
): Promise<void> {
  const events = createEventSender(send, parseStack, bail);

  async function loadAndRun(): Promise<void> {
    clearTests();
    await loadFile(path);
    await runCollected(options, events);
  }

  await catchUncaught(events.error, loadAndRun).catch(events.error);
}
