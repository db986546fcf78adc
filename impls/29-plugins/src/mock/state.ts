import type { Callable, Mock, MockRecord } from "./types.ts";

export interface SpyState {
  name: string;
  record: MockRecord;
  /** What a call runs: the first that there is of these three. */
  once: Callable[];
  implementation: Callable | undefined;
  original: Callable | undefined;
  /** For the method of a mocked class's instance, the spy on its prototype. */
  parent?: SpyState;
}

/** Only these need work, so a file with many spies does not slow down every test. */
export const calledSpies: SpyState[] = [];
export const configuredSpies = new Set<Mock>();

export function isMockFunction(value: unknown): value is Mock {
  return typeof value === "function" && Reflect.get(value, "_isMockFunction") === true;
}

export function createRecord(): MockRecord {
  return {
    ...emptyLists(),
    get lastCall() {
      return this.calls.at(-1);
    },
  };
}

function emptyLists(): Omit<MockRecord, "lastCall"> {
  return {
    calls: [],
    contexts: [],
    instances: [],
    invocationCallOrder: [],
    results: [],
    settledResults: [],
  };
}

/** New lists, since a test may have kept the old ones to look at later. */
export function clearRecord({ record }: SpyState): void {
  Object.assign(record, emptyLists());
}

export function clearAllMocks(): void {
  calledSpies.splice(0).forEach(clearRecord);
}

export function resetAllMocks(): void {
  for (const spy of configuredSpies) spy.mockReset();
  clearAllMocks();
}
