import { clearInterval, now, setInterval } from "../clock.ts";
import { currentLedger } from "../expect/ledger.ts";
import type { Message } from "../protocol.ts";
import type { Timeouts } from "../suite/run-test.ts";
import { observeTimeouts } from "../suite/timeout.ts";

const INTERVAL = 500;

/** Keeps telling the host how long it may go unheard. Returns the way to stop. */
export function startPulse(
  { hookTimeout, testTimeout }: Timeouts,
  send: (message: Message) => void,
): () => void {
  const untimedPatience = Math.max(hookTimeout || Infinity, testTimeout || Infinity);
  const deadlines = new Set<{ at: number }>();

  function pulse(): void {
    let latest = deadlines.size > 0 ? 0 : now() + untimedPatience;
    for (const { at } of deadlines) if (at > latest) latest = at;
    const task = currentLedger()?.task;
    const patience = latest === Infinity ? null : latest - now();
    send({
      type: "pulse",
      patience,
      test: task?.type === "test" ? task.path : undefined,
    });
  }

  observeTimeouts((limit) => {
    const deadline = { at: limit > 0 ? now() + limit : Infinity };
    deadlines.add(deadline);
    pulse();
    return () => {
      deadlines.delete(deadline);
      // What follows must not be held to a deadline that is about to pass.
      if (deadline.at - now() < INTERVAL * 2) pulse();
    };
  });
  pulse();
  // Unreferenced, so that it does not hide a file that has nothing left to wait for.
  const timer = setInterval(pulse, INTERVAL);
  timer.unref?.();
  return () => clearInterval(timer);
}
