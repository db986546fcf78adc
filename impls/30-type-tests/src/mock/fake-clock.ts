import type { Clock, Config } from "@sinonjs/fake-timers";
import { wallTime } from "../shared/clock.ts";
import { misuse } from "../shared/errors.ts";
import { getBuiltinModule, library } from "../shared/libraries.ts";
import { type ClockConfig, settings } from "../shared/settings.ts";

type Time = Date | number | string | { epochMilliseconds: number };

/** Faking these would stall the runtime's own work, so they must be asked for. */
const MICROTASKS = ["nextTick", "queueMicrotask"];

const TIMERS = ["Timeout", "Interval", "Immediate"].flatMap((kind) => [
  `set${kind}`,
  `clear${kind}`,
]);
const { performance } = globalThis;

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

export function useFakeTimers(given: ClockConfig = {}): void {
  const now = installed?.clock.now ?? wallTime();
  const defaults = { now, loopLimit: 10_000, shouldClearNativeTimers: true };
  const config = { ...defaults, ...settings.fakeTimers, ...given };
  useRealTimers();
  const spared = config.fakeNodeBuiltins ? [] : nodeTimers();
  install(config, false);
  for (const { owner, name, real } of spared)
    if (owner[name] !== real) owner[name] = real;
}

/** The library fakes these too. But React, for one, takes them in order to have real ones. */
function nodeTimers(): { owner: any; name: string; real: unknown }[] {
  const timers = getBuiltinModule?.("node:timers");
  return [timers ?? {}, timers?.promises ?? {}, performance].flatMap((owner: any) =>
    [...TIMERS, "now"].map((name) => ({ owner, name, real: owner[name] })),
  );
}

/** Undoing a stub or a spy that was laid over a fake brings the fake back, with no clock. */
export function removeStrayFakes(): void {
  const globals: any = globalThis;
  for (const name of [...TIMERS, "queueMicrotask", "Date", "Intl", "performance"]) {
    // A fake knows its clock, and the clock keeps what the fake replaced.
    const original = globals[name]?.clock?.[`_${name}`];
    if (original) globals[name] = original;
  }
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
