import { openEnvironment } from "../environments/index.ts";
import { resetAfterFile } from "../mock/vi.ts";
import { relativeName } from "../shared/paths.ts";
import type { ConsoleLog } from "../shared/results.ts";
import { startTree } from "../suite/collect.ts";
import { abandonStates } from "../suite/running.ts";
import { useFile } from "../suite/task-details.ts";
import { captureConsole, logAsRunner, logAsTask } from "./console.ts";
import { createEventSender } from "./event-sender.ts";
import { loadFile } from "./load.ts";
import type { FileEvent, Job } from "./protocol.ts";
import { runCollected } from "./run-collected.ts";
import { FileSnapshots } from "./snapshots.ts";
import { parseStack } from "./stack.ts";
import { catchUncaught } from "./uncaught.ts";

/** Never rejects: whatever goes wrong is sent as an event. */
export async function runFile(
  { path, options, bail }: Job,
  onEvent: (event: FileEvent) => void,
): Promise<void> {
  const send = (event: FileEvent): void => logAsRunner(() => onEvent(event));
  const events = createEventSender(send, parseStack, bail);
  let closeEnvironment: (() => unknown) | undefined;

  async function loadAndRun(): Promise<void> {
    const snapshots = new FileSnapshots(path, options.updateMode, options.snapshotPath);
    abandonStates();
    const name = relativeName(options.root, path);
    useFile({ name, filepath: path, projectName: options.name });
    startTree(options.taskDefaults);
    closeEnvironment = openEnvironment(path, options);
    await loadFile(path, options);
    await runCollected(
      { ...options, aroundTask: logAsTask },
      events,
      snapshots.store,
      (changes) => snapshots.save(changes),
    );
  }

  const onLog = (log: ConsoleLog): void => send({ type: "console", log });
  await captureConsole(onLog, () =>
    catchUncaught(events.error, loadAndRun)
      .finally(resetAfterFile)
      .finally(() => closeEnvironment?.()),
  ).catch(events.error);
}
