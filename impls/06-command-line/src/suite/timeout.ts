import { clearTimeout, now, setTimeout } from "../shared/clock.ts";

export interface Timeouts {
  testTimeout: number;
  hookTimeout: number;
}

export const DEFAULT_TIMEOUTS: Timeouts = { testTimeout: 5000, hookTimeout: 10_000 };

/** A timer that is set for longer than this fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

export async function withTimeout(
  what: string,
  limit: number,
  fn: () => unknown,
): Promise<unknown> {
  if (limit <= 0 || limit > LONGEST_DELAY) return fn();
  const timedOut = (): Error =>
    new Error(`${what} timed out in ${limit}ms. Its last argument can give it longer.`);

  const start = now();
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    // Not Promise.race: a test that mocks it would never be waited for.
    const value = await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(timedOut()), limit);
      (async () => fn())().then(resolve, reject);
    });
    // Code that never yields keeps the timer from firing, so read the clock too.
    if (now() - start > limit) throw timedOut();
    return value;
  } finally {
    clearTimeout(timer);
  }
}
