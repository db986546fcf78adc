import { bind } from "./async-context.ts";
import { send } from "./channel.ts";

// A process ends when it has nothing left to wait for. A worker never does, so we count.

const { setTimeout: after, setInterval: every } = globalThis;
const { clearTimeout: cancel, fetch: request } = globalThis;
const pending = new Set<unknown>();

const TURN = 15;
/** Some promises are settled by the browser, in a task that we cannot count. */
const QUIET_TURNS = 6;

type Callback = (...args: unknown[]) => void;

function counted(start: typeof every, repeats: boolean) {
  return (callback: Callback, delay?: number, ...args: unknown[]): unknown => {
    const bound = bind(() => {
      try {
        callback(...args);
      } catch (error) {
        // From in here, so that its listeners run in the timer's context, as on Node.
        reportError(error);
      }
    });
    const id = start(() => {
      if (!repeats) pending.delete(id);
      bound();
    }, delay);
    pending.add(id);
    return id;
  };
}

function clear(id: number): void {
  pending.delete(id);
  cancel(id);
}

const setOnce = counted(after, false);

export const timers = {
  setTimeout: setOnce,
  setInterval: counted(every, true),
  setImmediate: (callback: Callback, ...args: unknown[]) => setOnce(callback, 0, ...args),
  clearTimeout: clear,
  clearInterval: clear,
  clearImmediate: clear,
};

/** Keeps the process alive until the promise has settled. */
export function hold<T>(promise: Promise<T>): Promise<T> {
  pending.add(promise);
  return promise.finally(() => pending.delete(promise));
}

export function startEventLoop(onIdle: () => void): void {
  Object.assign(globalThis, timers, {
    fetch: (...args: Parameters<typeof request>) => hold(request(...args)),
  });
  let quietTurns = 0;
  send({ type: "heartbeat" });
  every(() => {
    send({ type: "heartbeat" });
    quietTurns = pending.size > 0 ? 0 : quietTurns + 1;
    if (quietTurns < QUIET_TURNS) return;
    quietTurns = 0;
    onIdle();
  }, TURN);
}
