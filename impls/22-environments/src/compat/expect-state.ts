import { runningState } from "../suite/running.ts";
import { currentFile } from "../suite/task-details.ts";
import { fullName } from "../suite/tasks.ts";

/** What plugins have stored with setState. */
export const pluginState: Record<string, unknown> = {};

/** Plugins ask this to learn which test is running. */
export function getState() {
  const { task, count = 0, exactly, atLeastOne } = runningState() ?? {};
  return {
    assertionCalls: count,
    expectedAssertionsNumber: exactly?.count ?? null,
    isExpectingAssertions: Boolean(atLeastOne),
    currentTestName: task?.type === "test" ? fullName(task) : undefined,
    testPath: currentFile.filepath,
    ...pluginState,
  };
}

export function setState(state: object): void {
  Object.assign(pluginState, state);
}
