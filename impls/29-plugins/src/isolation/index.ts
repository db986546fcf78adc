import process from "node:process";
import { pluginState } from "../compat/expect-state.ts";
import { isChaiExposed } from "../expect/chai.ts";
import { customTesters } from "../expect/equality/equals.ts";
import * as runlet from "../index.ts";
import { observeNative } from "../loader/node/native.ts";
import { timedOutCount } from "../suite/timeout.ts";
import { neverTrack, restoreTracked, trackObject } from "./objects.ts";
import { becomesIdle, cancelTimers, trackTimers } from "./pending.ts";
import { rememberProcess } from "./process-state.ts";
import { setTripwires } from "./tripwires.ts";

const MEMORY_LIMIT = 2 ** 30;
/** How many milliseconds a file's last reads and writes get to finish, or to fail. */
const IDLE_TIMEOUT = 25;

/** Prototypes that every script shares, although no global leads to them. */
const UNNAMED = [
  [].values(),
  new Map().values(),
  new Set().values(),
  ""[Symbol.iterator](),
  "".matchAll(/./g),
  function* () {},
  async function* () {},
  async () => {},
].map((value) => Object.getPrototypeOf(value));

/** Call this once, before any test file. It returns the clean-up to run after each. */
export function prepareIsolation(isToBeReused: boolean): () => Promise<boolean> {
  trackTimers();
  const putBack = isToBeReused ? rememberEverything() : () => false;
  return async () => {
    try {
      cancelTimers();
      // In this order, since the work that we wait for may change things too.
      return (await becomesIdle(IDLE_TIMEOUT)) && putBack();
    } catch {
      return false;
    }
  };
}

function rememberEverything(): () => boolean {
  let isDirty = false;
  const markDirty = (): void => void (isDirty = true);
  const seen = new Set<string>();

  function onNative(id: string, exported: any): void {
    // An addon, or a module in the runtime's own cache, has state that is out of our reach.
    if (!id.startsWith("node:")) return markDirty();
    if (seen.has(id)) return;
    seen.add(id);
    setTripwires(id, exported, markDirty);
    trackObject(exported, 1);
    trackObject(exported.globalAgent?.options, 0);
  }
  observeNative(onNative);

  const restoreProcess = rememberProcess();
  setTripwires("global", globalThis, markDirty);
  neverTrack(
    process.env,
    Reflect.get(process, "moduleLoadList"),
    Reflect.get(globalThis, "Bun"),
  );
  trackObject(process, 1);
  trackObject(globalThis, 2);
  for (const target of [...UNNAMED, process.stdout, process.stderr])
    trackObject(target, 0);
  // Custom matchers and testers are changes to our own objects, like any other.
  for (const exported of Object.values(runlet)) trackObject(exported, 1);
  trackObject(Object.getPrototypeOf(runlet.expect(0)), 0);
  trackObject(customTesters, 0);
  trackObject(pluginState, 0);

  return () => {
    if (isDirty || isChaiExposed || timedOutCount > 0 || !restoreTracked()) return false;
    cancelTimers();
    return restoreProcess() && process.memoryUsage.rss() < MEMORY_LIMIT;
  };
}
