import { clearInterval, now, setInterval } from "../shared/clock.ts";
import { runningState } from "../suite/running.ts";
import { observeTimeouts, type Timeouts } from "../suite/timeout.ts";
import type { Message } from "./protocol.ts";

const INTERVAL = 500;

/** For long work of our own that never yields, such as compiling a large package. */
export let beatIfDue = (): void => {};

/** Keeps telling the host how long it may go unheard. Returns the way to stop. */
export function startHeartbeat(
  { hookTimeout, testTimeout }: Timeouts,
  send: (message: Message) => void,
): () => void {
  const longestTimeout = Math.max(hookTimeout || Infinity, testTimeout || Infinity);
  const deadlines = new Set<{ at: number }>();

  function beat(): void {
    let latest = deadlines.size > 0 ? 0 : now() + longestTimeout;
    for (const { at } of deadlines) if (at > latest) latest = at;
    const task = runningState()?.task;
    const timeout = latest === Infinity ? null : latest - now();
    send({
      type: "heartbeat",
      timeout,
      test: task?.type === "test" ? task.path : undefined,
    });
  }

  observeTimeouts((limit) => {
    const deadline = { at: limit > 0 ? now() + limit : Infinity };
    deadlines.add(deadline);
    beat();
    return () => {
      deadlines.delete(deadline);
      // What follows must not be held to a deadline that is about to pass.
      if (deadline.at - now() < INTERVAL * 2) beat();
    };
  });
  let due = now() + INTERVAL;
  beatIfDue = () => {
    if (now() < due) return;
    due = now() + INTERVAL;
    beat();
  };
  beat();
  // Unreferenced, so that it does not hide a file that has nothing left to wait for.
  const timer = setInterval(beat, INTERVAL);
  timer.unref?.();
  return () => clearInterval(timer);
}
