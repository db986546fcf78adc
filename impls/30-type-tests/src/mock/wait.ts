import { type Polling, retry } from "../expect/retry.ts";
import { clearInterval, setInterval } from "../shared/clock.ts";
import { advanceIfFake } from "./fake-clock.ts";

/** A number is the timeout. */
type WaitOptions = number | Partial<Polling>;
type Truthy<T> = Exclude<T, false | "" | 0 | null | undefined>;

/** Waits until the function stops throwing, and gives what it returned. */
export async function waitFor<T>(
  fn: () => T,
  options: WaitOptions = {},
): Promise<Awaited<T>> {
  const given = typeof options === "number" ? { timeout: options } : options;
  const { interval = 50, timeout = 1000 } = given;
  advanceIfFake(interval);
  let pacer: ReturnType<typeof setInterval> | undefined;
  async function attempt(): Promise<Awaited<T>> {
    // The function itself may be waiting for a fake timer.
    pacer = setInterval(() => advanceIfFake(interval), interval);
    try {
      return await fn();
    } finally {
      clearInterval(pacer);
    }
  }
  const ending = await retry(attempt, { interval, timeout });
  clearInterval(pacer);
  if ("error" in ending) throw ending.error;
  return ending.value;
}

/** Waits until the function returns something truthy. Here an error ends the wait. */
export async function waitUntil<T>(
  fn: () => T,
  options?: WaitOptions,
): Promise<Truthy<Awaited<T>>> {
  const notYet = new Error("Timed out in vi.waitUntil()");
  const ending = await waitFor(async () => {
    const [result] = await Promise.allSettled([(async () => fn())()]);
    if (result.status === "fulfilled" && !result.value) throw notYet;
    return result;
  }, options);
  if (ending.status === "rejected") throw ending.reason;
  return ending.value as Truthy<Awaited<T>>;
}
