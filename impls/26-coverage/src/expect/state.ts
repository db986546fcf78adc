import { currentFile } from "../suite/task-facts.ts";
import { fullName } from "../suite/tasks.ts";
import { currentLedger } from "./ledger.ts";

/** What plugins have stored with setState. */
export const extraState: Record<string, unknown> = {};

/** Plugins ask this to learn which test is running. */
export function getState() {
  const { task, count = 0, exactly, atLeastOne } = currentLedger() ?? {};
  return {
    assertionCalls: count,
    expectedAssertionsNumber: exactly?.count ?? null,
    isExpectingAssertions: Boolean(atLeastOne),
    currentTestName: task?.type === "test" ? fullName(task) : undefined,
    testPath: currentFile.filepath,
    ...extraState,
  };
}

export function setState(state: object): void {
  Object.assign(extraState, state);
}
