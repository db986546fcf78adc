import { createRequire } from "node:module";
import { basename } from "node:path";
import process from "node:process";
import { pluginState } from "../compat/expect-state.ts";
import { ownChai } from "../expect/chai.ts";
import { customTesters } from "../expect/equality/equals.ts";
import * as runlet from "../index.ts";
import { observeNative, running } from "../loader/node/native.ts";
import { timedOutCount } from "../suite/timeout.ts";
import { markDirty, dirt } from "./dirt.ts";
import { closeHandles, releaseHandles, trackHandles, trackHandlesOf } from "./handles.ts";
import { adoptDispatcher, rememberAgent, renewAgents, trackFetch } from "./network.ts";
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
      let isIdle = await becomesIdle(IDLE_TIMEOUT);
      if (await closeHandles()) isIdle = await becomesIdle(IDLE_TIMEOUT);
      // Last, since the work that we wait for may change things too.
      return isIdle ? putBack() : markDirty("left work pending");
    } catch {
      return markDirty("broke the clean-up");
    }
  };
}

function rememberEverything(): () => boolean {
  const seen = new Set<string>();

  function onNative(id: string, exported: any): void {
    // An addon, or a module in the runtime's own cache, has state that is out of our reach.
    if (!id.startsWith("node:"))
      return void markDirty(`had the runtime load ${basename(id).slice(0, 60)}`);
    if (seen.has(id)) return;
    seen.add(id);
    setTripwires(id, exported);
    trackHandlesOf(id, exported);
    if (/^node:https?$/.test(id)) rememberAgent(exported);
    trackObject(exported, 1);
  }
  observeNative(onNative);

  const restoreProcess = rememberProcess();
  const [RealError, formatStack] = [Error, Error.prepareStackTrace];
  setTripwires("global", globalThis);
  trackHandles();
  trackFetch();
  neverTrack(
    process.env,
    Reflect.get(process, "moduleLoadList"),
    Reflect.get(globalThis, "Bun"),
  );
  trackObject(process, 1);
  // From Node 24, to look at some of these is to load fetch.
  adoptDispatcher(() => trackObject(globalThis, 2));
  for (const target of [...UNNAMED, process.stdout, process.stderr])
    trackObject(target, 0);
  // Custom matchers and testers are changes to our own objects, like any other.
  for (const exported of Object.values(runlet)) trackObject(exported, 1);
  trackObject(Object.getPrototypeOf(runlet.expect(0)), 0);
  trackObject(customTesters, 0);
  trackObject(pluginState, 0);
  ownChai.load = (): any =>
    running.builtIn(createRequire(import.meta.url).resolve("chai"));
  trackObject(ownChai, 0);

  return () => {
    // Bun notices only an assignment to this, and would go on calling the test's own.
    RealError.prepareStackTrace = formatStack;
    if (timedOutCount > 0) markDirty("had a test or hook that timed out");
    if (dirt || !restoreTracked() || !releaseHandles() || !renewAgents()) return false;
    cancelTimers();
    if (!restoreProcess()) return markDirty("changed the time zone");
    return process.memoryUsage.rss() < MEMORY_LIMIT || markDirty("used too much memory");
  };
}
