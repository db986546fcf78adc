/** How many milliseconds pass between two looks at a worker. */
const TICK = 250;
/** How long past its deadline a worker may stay silent. */
const GRACE = 2000;

export interface Watchdog {
  /** Starts the countdown afresh, from this many milliseconds. Null means no limit. */
  allow(timeout: number | null): void;
  /** Holds the countdown where it is, until the result is called. */
  pause(): () => void;
  stop(): void;
}

/** Calls `onSilence` once the time that was last allowed has run out. */
export function startWatchdog(onSilence: () => void): Watchdog {
  // Ticks, not the clock: if the host itself is held up, that is not the worker's fault.
  let ticksLeft = Infinity;
  let pauses = 0;
  const timer = setInterval(() => {
    if (pauses === 0 && --ticksLeft <= 0) onSilence();
  }, TICK);
  return {
    allow(timeout) {
      ticksLeft = ((timeout ?? Infinity) + GRACE) / TICK;
    },
    pause() {
      pauses++;
      return () => void pauses--;
    },
    stop: () => clearInterval(timer),
  };
}
