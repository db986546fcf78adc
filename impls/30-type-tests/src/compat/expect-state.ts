import { expect } from "../expect/expect.ts";
import type { Matcher, MatcherTable } from "../expect/matchers/matcher.ts";
import { session } from "../snapshot/matchers.ts";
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
    environment: currentFile.environment,
    snapshotState: snapshotState(),
    ...pluginState,
  };
}

export function setState({ assertionCalls, ...rest }: Record<string, any>): void {
  const state = runningState();
  if (state && typeof assertionCalls === "number") state.count = assertionCalls;
  Object.assign(pluginState, rest);
}

const snapshotStates = new WeakMap<object, object>();

/** A plugin that stores snapshots of its own asks whether it may write, and numbers them. */
function snapshotState(): Record<string, any> | undefined {
  if (!session) return undefined;
  const { mode } = session.store;
  const state = snapshotStates.get(session) ?? {
    testFilePath: currentFile.filepath,
    snapshotUpdateState: mode,
    _updateSnapshot: mode,
    _counters: new Map(),
    added: 0,
    matched: 0,
    unmatched: 0,
    updated: 0,
  };
  snapshotStates.set(session, state);
  return state;
}

const { extend: addMatchers } = expect;

/** A user's matchers find the state on `this`. Ours do without, and so are quicker. */
export function extend(matchers: MatcherTable): void {
  const withState = (matcher: Matcher): Matcher =>
    function (...args) {
      return matcher.apply({ ...getState(), ...this }, args);
    };
  for (const [name, matcher] of Object.entries(matchers))
    addMatchers({ [name]: typeof matcher === "function" ? withState(matcher) : matcher });
}
