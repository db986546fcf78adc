import type { Clock, Config } from "@sinonjs/fake-timers";
import { wallTime } from "../shared/clock.ts";
import { misuse } from "../shared/errors.ts";
import { library } from "../shared/libraries.ts";

type Time = Date | number | string | { epochMilliseconds: number };

/** Faking these would stall the runtime's own work, so they must be asked for. */
const MICROTASKS = ["nextTick", "queueMicrotask"];

/** With `isDateOnly`, the date is set but timers are real. */
let installed: { clock: Clock; isDateOnly: boolean } | undefined;

function install(config: Config, isDateOnly: boolean): void {
  useRealTimers();
  const fakes = library("@sinonjs/fake-timers").withGlobal(globalThis);
  const { toNotFake = [], ...rest } = config;
  const isWanted = (name: string): boolean =>
    ![...MICROTASKS, ...toNotFake].includes(name);
  const toFake =
    config.toFake ?? (Object.keys(fakes.timers).filter(isWanted) as Config["toFake"]);
  installed = {
    clock: fakes.install({ ...rest, toFake, ignoreMissingTimers: true }),
    isDateOnly,
  };
}

export function useFakeTimers(config: Config = {}): void {
  const now = installed?.clock.now ?? wallTime();
  install({ now, loopLimit: 10_000, shouldClearNativeTimers: true, ...config }, false);
}

export function useRealTimers(): void {
  installed?.clock.uninstall();
  installed = undefined;
}

export function isFakeTimers(): boolean {
  return installed?.isDateOnly === false;
}

export function setSystemTime(time: Time): void {
  const now = new Date(Object(time).epochMilliseconds ?? time).getTime();
  if (Number.isNaN(now)) misuse("vi.setSystemTime", "a valid time", time);
  if (installed) installed.clock.setSystemTime(now);
  else install({ now, toFake: ["Date", "Temporal"] }, true);
}

export function getMockedSystemTime(): Date | null {
  return installed ? new Date(installed.clock.now) : null;
}

export function fakeClock(): Clock {
  if (installed && !installed.isDateOnly) return installed.clock;
  throw new Error("The timers are real. Call vi.useFakeTimers() first.");
}

/** For code that waits in real time, on behalf of a test whose time may be fake. */
export function advanceIfFake(milliseconds: number): void {
  if (isFakeTimers()) fakeClock().tick(milliseconds);
}
