import { getBuiltinModule } from "../libraries.ts";
import { ancestorsOf, type Suite, type Task } from "../suite/tasks.ts";
import { AssertionError, moveTo } from "./assertion-error.ts";

/** A suite's ledger stays open while those of its tests come and go above it. */
const openLedgers: Ledger[] = [];

let pinned: Ledger | undefined;

interface Trail {
  run<T>(ledger: Ledger, call: () => T): T;
  getStore(): Ledger | undefined;
}

/** An AsyncLocalStorage. It slows every promise a little, so it is made on demand. */
let trail: Trail | undefined;

/** Where tasks overlap, the newest ledger is not always the right one. */
export function follow<T>(ledger: Ledger, call: () => T): T {
  const { task } = ledger;
  if ([task, ...ancestorsOf(task)].some(({ options }) => options.concurrent)) {
    const hooks = getBuiltinModule?.("node:async_hooks");
    trail ??= hooks && new hooks.AsyncLocalStorage<Ledger>();
  }
  return trail ? trail.run(ledger, call) : call();
}

/** A file that got stuck never closed its ledgers. */
export function dropLedgers(): void {
  openLedgers.length = 0;
}

export function countRunningTests(): number {
  return openLedgers.filter(({ task }) => task.type === "test").length;
}

export function currentLedger(): Ledger | undefined {
  if (pinned) return pinned;
  const cause = trail?.getStore();
  if (!cause || !openLedgers.includes(cause)) return openLedgers.at(-1);
  // A server that a suite's hook started may be answering one of the suite's tests.
  const isWithin = ({ task }: Ledger): boolean =>
    task === cause.task || ancestorsOf(task).includes(cause.task as Suite);
  return openLedgers.findLast(isWithin);
}

/** Makes a ledger the current one, for the length of a synchronous call. */
export function withLedger<T>(ledger: Ledger, call: () => T): T {
  pinned = ledger;
  try {
    return call();
  } finally {
    pinned = undefined;
  }
}

/** What the assertions of one test have done, and what they still owe. */
export class Ledger {
  readonly task: Task;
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
    openLedgers.push(this);
  }

  /** Fails the test without stopping it. */
  record(error: unknown): void {
    // The test's result is already out, so throwing is the only way to be heard.
    if (!openLedgers.includes(this)) throw error;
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
      throw moveTo(exactly.site, new AssertionError(message));
    }
    if (atLeastOne && count === 0) {
      const message = "Expected at least one assertion, but none ran";
      throw moveTo(atLeastOne.site, new AssertionError(message));
    }
  }

  /** Reports the assertions that nobody has awaited. */
  audit(): void {
    for (const [site, name] of this.#unawaited) {
      const message = `${name}() was not awaited. Put "await" before this assertion.`;
      this.#report(moveTo(site, new AssertionError(message)));
    }
    this.#unawaited.clear();
  }

  close(): void {
    this.audit();
    openLedgers.splice(openLedgers.indexOf(this), 1);
  }
}
