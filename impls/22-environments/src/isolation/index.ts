import process from "node:process";
import { isChaiExposed } from "../expect/chai.ts";
import { customTesters } from "../expect/equality.ts";
import { extraState } from "../expect/state.ts";
import * as runlet from "../index.ts";
import { extensions, observeNative } from "../loader/native.ts";
import { abandonedSoFar } from "../suite/timeout.ts";
import { becomesIdle, cancelTimers, trackTimers } from "./pending.ts";
import { rememberProcess } from "./process-state.ts";
import { layTripwires } from "./tripwires.ts";
import { neverWatch, restoreWatched, watch } from "./watch.ts";

const MEMORY_LIMIT = 2 ** 30;
/** How many milliseconds a file's last reads and writes get to finish, or to fail. */
const PATIENCE = 25;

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
      return (await becomesIdle(PATIENCE)) && putBack();
    } catch {
      return false;
    }
  };
}

function rememberEverything(): () => boolean {
  let isSpoilt = false;
  const spoil = (): void => void (isSpoilt = true);
  const seen = new Set<string>();

  function onNative(id: string, exported: any): void {
    // An addon, or a module in the runtime's own cache, has state that is out of our reach.
    if (!id.startsWith("node:")) return spoil();
    if (seen.has(id)) return;
    seen.add(id);
    layTripwires(id, exported, spoil);
    watch(exported, 1);
    watch(exported.globalAgent?.options, 0);
  }
  observeNative(onNative);

  const restoreProcess = rememberProcess();
  layTripwires("global", globalThis, spoil);
  neverWatch(
    process.env,
    Reflect.get(process, "moduleLoadList"),
    Reflect.get(globalThis, "Bun"),
  );
  watch(process, 1);
  watch(globalThis, 2);
  for (const target of [...UNNAMED, extensions, process.stdout, process.stderr])
    watch(target, 0);
  // Custom matchers and testers are changes to our own objects, like any other.
  for (const exported of Object.values(runlet)) watch(exported, 1);
  watch(Object.getPrototypeOf(runlet.expect(0)), 0);
  watch(customTesters, 0);
  watch(extraState, 0);

  return () => {
    if (isSpoilt || isChaiExposed || abandonedSoFar > 0 || !restoreWatched())
      return false;
    cancelTimers();
    restoreProcess();
    return process.memoryUsage.rss() < MEMORY_LIMIT;
  };
}
