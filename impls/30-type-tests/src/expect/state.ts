import { AssertionError, withStackOf } from "./assertion-error.ts";

let findState = (): AssertionState | undefined => undefined;
let pinned: AssertionState | undefined;

/** Only the runner knows which test is running, so it hands us the way to ask. */
export function useStateFinder(find: typeof findState): void {
  findState = find;
}

export function currentState(): AssertionState | undefined {
  return pinned ?? findState();
}

/** Makes a state the current one, for the length of a synchronous call. */
export function withState<T>(state: AssertionState, call: () => T): T {
  pinned = state;
  try {
    return call();
  } finally {
    pinned = undefined;
  }
}

/** What the assertions of one test have done, and what they still owe. */
export class AssertionState<Task = unknown> {
  /** The test, which we only pass on to matchers. */
  readonly task: Task;
  isOpen = true;
  count = 0;
  /** Set by expect.assertions() and expect.hasAssertions(). */
  exactly: { count: number; site: Error } | undefined;
  atLeastOne: { site: Error } | undefined;
  readonly #unsettled = new Set<Promise<void>>();
  readonly #unawaited = new Map<Error, string>();
  readonly #report: (error: unknown) => void;

  constructor(task: Task, report: (error: unknown) => void) {
    this.task = task;
    this.#report = report;
  }

  /** Fails the test without stopping it. */
  record(error: unknown): void {
    // The test's result is already out, so throwing is the only way to be heard.
    if (!this.isOpen) throw error;
    this.#report(error);
  }

  /** Returns a stand-in for the promise, which notices when it is awaited. */
  track(promise: Promise<void>, name: string, site: Error): Promise<void> {
    this.#unsettled.add(promise);
    const forget = (): boolean => this.#unsettled.delete(promise);
    promise.then(forget, forget);

    this.#unawaited.set(site, name);
    const claim = (): Promise<void> => {
      this.#unawaited.delete(site);
      return promise;
    };
    return {
      // oxlint-disable-next-line no-thenable
      then: (onFulfilled, onRejected) => claim().then(onFulfilled, onRejected),
      catch: (onRejected) => claim().catch(onRejected),
      finally: (onFinally) => claim().finally(onFinally),
      [Symbol.toStringTag]: "Promise",
    };
  }

  /** For when the test's function has returned. Throws if something is still owed. */
  async settle(): Promise<void> {
    while (this.#unsettled.size > 0) await Promise.all(this.#unsettled);
    const { count, exactly, atLeastOne } = this;
    if (exactly && count !== exactly.count) {
      const message = `Expected ${exactly.count} assertion(s), but ${count} ran`;
      throw withStackOf(exactly.site, new AssertionError(message));
    }
    if (atLeastOne && count === 0) {
      const message = "Expected at least one assertion, but none ran";
      throw withStackOf(atLeastOne.site, new AssertionError(message));
    }
  }

  /** Reports the assertions that nobody has awaited. */
  audit(): void {
    for (const [site, name] of this.#unawaited) {
      const message = `${name}() was not awaited. Put "await" before this assertion.`;
      this.#report(withStackOf(site, new AssertionError(message)));
    }
    this.#unawaited.clear();
  }

  close(): void {
    this.audit();
    this.isOpen = false;
  }
}
