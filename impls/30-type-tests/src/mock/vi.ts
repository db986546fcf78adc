import { isThenable } from "../shared/kinds.ts";
import { resetConfig, setConfig, settings } from "../shared/settings.ts";
import { mockObject } from "./automock.ts";
import { removeStrayFakes } from "./fake-clock.ts";
import { moduleQueries, resetModules } from "./modules.ts";
import { restoreAllMocks } from "./patch.ts";
import { spyOn } from "./spy-on.ts";
import { fn } from "./spy.ts";
import { clearAllMocks, isMockFunction, resetAllMocks } from "./state.ts";
import { stubActions } from "./stubs.ts";
import { timerActions, timerQueries } from "./timers.ts";
import type { Mocked, Procedure } from "./types.ts";
import { waitFor, waitUntil } from "./wait.ts";

/** Only for the type checker: says that a value has been mocked. */
function mocked<T>(value: T, options: { partial: true; deep?: boolean }): any;
function mocked<T>(value: T, options?: boolean | { deep?: boolean }): Mocked<T>;
function mocked(value: unknown): unknown {
  return value;
}

/** Vitest hides such a helper's frames from a stack. Here they stay. */
function defineHelper<T extends Procedure>(helper: T): T {
  return helper;
}

const queries = {
  defineHelper,
  fn,
  spyOn,
  mockObject,
  mocked,
  isMockFunction,
  waitFor,
  waitUntil,
  ...timerQueries,
  ...moduleQueries,
};
/** These have nothing to return, so they return `vi`, and can be chained. */
const actions = {
  clearAllMocks,
  resetAllMocks,
  restoreAllMocks,
  resetModules,
  setConfig,
  resetConfig,
  ...timerActions,
  ...stubActions,
};

type Chained<T extends Record<string, Procedure>> = {
  [Name in keyof T]: (
    ...args: Parameters<T[Name]>
  ) => ReturnType<T[Name]> extends Promise<unknown> ? Promise<Vi> : Vi;
};
type Queries = typeof queries;
export interface Vi extends Queries, Chained<typeof actions> {}

export const vi = { ...queries } as Vi;
for (const [name, action] of Object.entries<Procedure>(actions)) {
  Reflect.set(vi, name, (...args: unknown[]) => {
    const work: unknown = action(...args);
    return isThenable(work) ? work.then(() => vi) : vi;
  });
}

export function resetBeforeTest(): void {
  if (settings.restoreMocks) restoreAllMocks();
  if (settings.mockReset) resetAllMocks();
  if (settings.clearMocks) clearAllMocks();
  if (settings.unstubEnvs) stubActions.unstubAllEnvs();
  if (settings.unstubGlobals) stubActions.unstubAllGlobals();
}

/** Leaves nothing of one test file's doing for the next to find. */
export function resetAfterFile(): void {
  // The clock goes first: it puts back any spy or stub that it was laid over.
  vi.useRealTimers().restoreAllMocks().resetAllMocks().unstubAllGlobals().unstubAllEnvs();
  removeStrayFakes();
}
