import { clearTimeout, now, setTimeout } from "../clock.ts";

/** A timer that is set for longer than this fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

export async function withTimeout(
  what: string,
  limit: number,
  fn: () => unknown,
  onTimeout?: (error: Error) => void,
): Promise<unknown> {
  if (limit <= 0 || limit > LONGEST_DELAY) return fn();
  const timedOut = (): Error =>
    new Error(`${what} timed out in ${limit}ms. Its last argument can give it longer.`);

  const start = now();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const alarm = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      const error = timedOut();
      // Rejected first, so that the race is not won by whatever the abort makes throw.
      reject(error);
      onTimeout?.(error);
    }, limit);
  });
  try {
    const value = await Promise.race([fn(), alarm]);
    // Code that never yields keeps the timer from firing, so read the clock too.
    if (now() - start > limit) throw timedOut();
    return value;
  } finally {
    clearTimeout(timer);
  }
}
