import process from "node:process";
import timers from "node:timers";
import { clearTimeout, setInterval } from "../shared/clock.ts";

const TICK = 5;

const { clearImmediate } = timers;
const [on, off] = [process.on.bind(process), process.off.bind(process)];
const { Promise } = globalThis;
const cancellers: (() => void)[] = [];

/** Notes every timer that a test sets. The runner's own were taken before this. */
export function trackTimers(): void {
  for (const name of ["setTimeout", "setInterval", "setImmediate"] as const) {
    const cancel: (timer: any) => void =
      name === "setImmediate" ? clearImmediate : clearTimeout;
    const tracked = new Proxy(timers[name], {
      apply(real, self, args) {
        const timer = Reflect.apply(real, self, args);
        cancellers[cancellers.length] = () => cancel(timer);
        return timer;
      },
    });
    for (const owner of [globalThis, timers]) Reflect.set(owner, name, tracked);
  }
}

export function cancelTimers(): void {
  // A plain loop, since the built-ins have not been put back yet.
  for (let index = 0; index < cancellers.length; index++) cancellers[index]!();
  cancellers.length = 0;
}

/** The runtime knows best whether work is pending: with none, it prepares to exit. */
export function becomesIdle(timeout: number): Promise<boolean> {
  return new Promise((resolve) => {
    const onIdle = (): void => finish(true);
    // Ticks, not the clock: a pause to collect garbage is no sign of pending work.
    let ticksLeft = timeout / TICK;
    const timer = setInterval(() => --ticksLeft > 0 || finish(false), TICK).unref();
    function finish(isIdle: boolean): void {
      clearTimeout(timer);
      off("beforeExit", onIdle);
      resolve(isIdle);
    }
    on("beforeExit", onIdle);
  });
}
