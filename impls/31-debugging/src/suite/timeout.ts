import { clearTimeout, now, setTimeout } from "../shared/clock.ts";

export interface Timeouts {
  testTimeout: number;
  hookTimeout: number;
}

export const DEFAULT_TIMEOUTS: Timeouts = { testTimeout: 5000, hookTimeout: 10_000 };

/** A timer that is set for longer than this fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** How many functions we have stopped waiting for. They may still be running. */
export let timedOutCount = 0;

/** Told of a limit as it starts to run. What it returns is called at the end. */
type Observer = (limit: number) => () => void;
let observer: Observer | undefined;

export function observeTimeouts(next: Observer): void {
  observer = next;
}

/** How many milliseconds ago a debugger was last attached. */
let debuggerTimeAway = (): number => Infinity;

export function observeDebugger(timeAway: () => number): void {
  debuggerTimeAway = timeAway;
}

/** Calls `onEnd` once `limit` milliseconds have passed with no debugger. Gives a way to cancel. */
function startCountdown(limit: number, onEnd: () => void): () => void {
  function look(): void {
    const left = limit - debuggerTimeAway();
    if (left > 0) timer = setTimeout(look, left);
    else onEnd();
  }
  let timer = setTimeout(look, limit);
  return () => clearTimeout(timer);
}

export async function withTimeout(...args: Parameters<typeof race>): Promise<unknown> {
  const onEnd = observer?.(args[1]);
  try {
    return await race(...args);
  } finally {
    onEnd?.();
  }
}

async function race(
  what: string,
  limit: number,
  fn: () => unknown,
  onTimeout?: (error: Error) => void,
): Promise<unknown> {
  if (limit <= 0 || limit > LONGEST_DELAY) return fn();
  const timedOut = (): Error =>
    new Error(`${what} timed out in ${limit}ms. Its last argument can give it longer.`);

  const start = now();
  let cancel: (() => void) | undefined;
  try {
    // Not Promise.race: a test that mocks it would never be waited for.
    const value = await new Promise((resolve, reject) => {
      cancel = startCountdown(limit, () => {
        timedOutCount++;
        const error = timedOut();
        reject(error);
        onTimeout?.(error);
      });
      (async () => fn())().then(resolve, reject);
    });
    // Code that never yields keeps the timer from firing, so read the clock too.
    if (now() - start > limit && debuggerTimeAway() > limit) throw timedOut();
    return value;
  } finally {
    cancel?.();
  }
}
