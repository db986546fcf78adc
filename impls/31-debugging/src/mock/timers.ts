import { wallTime } from "../shared/clock.ts";
import { misuse } from "../shared/errors.ts";
import {
  fakeClock,
  getMockedSystemTime,
  isFakeTimers,
  setSystemTime,
  useFakeTimers,
  useRealTimers,
} from "./fake-clock.ts";

export const timerQueries = {
  isFakeTimers,
  getMockedSystemTime,
  getRealSystemTime: wallTime,
  getTimerCount: (): number => fakeClock().countTimers(),
};

export const timerActions = {
  useFakeTimers,
  useRealTimers,
  setSystemTime,

  advanceTimersByTime: (milliseconds: number) => fakeClock().tick(milliseconds),
  advanceTimersByTimeAsync: (milliseconds: number) => fakeClock().tickAsync(milliseconds),
  runAllTimers: () => fakeClock().runAll(),
  runAllTimersAsync: () => fakeClock().runAllAsync(),
  runOnlyPendingTimers: () => fakeClock().runToLast(),
  runOnlyPendingTimersAsync: () => fakeClock().runToLastAsync(),
  advanceTimersToNextFrame: () => fakeClock().runToFrame(),
  runAllTicks: () => fakeClock().runMicrotasks(),

  /** Moves to the earliest timer, and fires all that are due at that moment. */
  advanceTimersToNextTimer(): void {
    fakeClock().next();
    fakeClock().tick(0);
  },
  async advanceTimersToNextTimerAsync(): Promise<void> {
    await fakeClock().nextAsync();
    fakeClock().tick(0);
  },

  clearAllTimers(): void {
    if (isFakeTimers()) fakeClock().reset();
  },

  setTimerTickMode(mode: "manual" | "nextTimerAsync" | "interval", delta?: number): void {
    if (mode === "manual") fakeClock().setTickMode({ mode });
    else if (mode === "interval") fakeClock().setTickMode({ mode, delta });
    else if (mode === "nextTimerAsync") fakeClock().setTickMode({ mode: "nextAsync" });
    else misuse("vi.setTimerTickMode", "manual, nextTimerAsync or interval", mode);
  },
};
