import { AbortController, clearTimeout, setTimeout } from "../shared/clock.ts";

export interface Polling {
  interval: number;
  timeout: number;
}

type Ending<T> = { value: T } | { error: unknown };

let onPause: ((milliseconds: number) => void) | undefined;

/** The listener hears of each pause between attempts. A fake clock can then keep up. */
export function observePauses(listener: typeof onPause): void {
  onPause = listener;
}

/** Calls `attempt` until it stops throwing. If time runs out, gives its last error. */
export async function retry<T>(
  attempt: (signal: AbortSignal) => T,
  { interval, timeout }: Polling,
): Promise<Ending<Awaited<T>>> {
  const controller = new AbortController();
  let error: unknown = new Error("its function never answered");

  async function keepTrying(): Promise<Ending<Awaited<T>>> {
    for (let round = 0; !controller.signal.aborted; round++) {
      try {
        if (round > 0) onPause?.(interval);
        return { value: await attempt(controller.signal) };
      } catch (thrown) {
        error = thrown;
        await new Promise((resolve) => setTimeout(resolve, interval));
      }
    }
    return { error };
  }

  // A race, because a single attempt can hang for longer than the whole timeout.
  let timer: ReturnType<typeof setTimeout> | undefined;
  const deadline = new Promise((resolve) => (timer = setTimeout(resolve, timeout)));
  const ending = await Promise.race([keepTrying(), deadline.then(() => ({ error }))]);
  clearTimeout(timer);
  if ("error" in ending) controller.abort();
  return ending;
}
