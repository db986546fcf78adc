import process from "node:process";
import timers, { setImmediate } from "node:timers";
import { nativeRequire } from "../loader/node/native.ts";
import { setTimeout } from "../shared/clock.ts";
import { markDirty } from "./dirt.ts";
import { apply, onCall, wrap } from "./tripwires.ts";

// Requests share their connections through an agent, which for fetch is called a dispatcher.
// Each file gets new ones, since there is no end to what it can do to them.

const globals: any = globalThis;
const { fetch, Promise } = globalThis;
/** Where Node's fetch looks for its dispatcher. Whoever needs one first puts it there. */
const SLOTS = [1, 2].map((version) => Symbol.for(`undici.globalDispatcher.${version}`));
const FETCH_SOURCE = "internal/deps/undici/undici";

const agentOptions = new Map<any, object>();
/** The one that we gave this file, and the slots that it belongs in. */
let dispatcher: any;
let filled: symbol[] = [];
let isTrackingFetch = false;

export function trackFetch(): void {
  // Bun keeps its connections out of reach, and one that is here already has settings.
  if (process.versions.bun || SLOTS.some((slot) => slot in globalThis))
    return onCall(globalThis, "fetch", () => markDirty("called fetch"));
  isTrackingFetch = true;
  for (const slot of SLOTS) Object.defineProperty(globalThis, slot, { writable: true });

  // All the time limits of fetch hang on one timer. Once cancelled or faked, it is lost.
  let hasTimer = false;
  wrap(timers, "setTimeout", (tracked, self, args) => {
    const isIts = args[0]?.name === "onTick" && new Error().stack?.includes(FETCH_SOURCE);
    hasTimer ||= Boolean(isIts);
    return apply(isIts ? setTimeout : tracked, self, args);
  });
  const ours = (globals.setTimeout = timers.setTimeout);
  onCall(globalThis, "fetch", () => {
    if (!hasTimer && globals.setTimeout !== ours)
      markDirty("called fetch on fake timers");
    loadFetch();
  });
}

/** A call with no address loads the code, and goes no further. */
export function loadFetch(): void {
  if (isTrackingFetch && !dispatcher)
    adoptDispatcher(() => apply(fetch, undefined, []).catch(() => {}));
}

/** Code that stays loaded makes a dispatcher only once, and only if it finds none. */
export function adoptDispatcher<T>(load: () => T): T {
  if (!isTrackingFetch || dispatcher) return load();
  const own = [globals[SLOTS[0]!], globals[SLOTS[1]!]];
  globals[SLOTS[0]!] = globals[SLOTS[1]!] = undefined;
  try {
    return load();
  } finally {
    filled = SLOTS.filter((slot) => globals[slot]);
    dispatcher = globals[filled.at(-1)!];
    if (filled.some((slot) => globals[slot] !== dispatcher)) markDirty("called fetch");
    SLOTS.forEach((slot, index) => (globals[slot] = own[index] ?? globals[slot]));
  }
}

/** Its idle connections close in a turn of the event loop. Resolves to false if one is busy. */
export async function closeDispatcher(): Promise<boolean> {
  // A DOM may have used the agents, unseen by us.
  nativeRequire("node:https");
  if (!dispatcher || dispatcher.destroyed) return true;
  return new Promise((resolve) => {
    dispatcher.close(() => resolve(true));
    setImmediate(() => setImmediate(resolve, false));
  });
}

export function rememberAgent(exported: any): void {
  const { globalAgent, Agent } = exported;
  if (globalAgent.constructor !== Agent) markDirty("had a preloaded agent");
  agentOptions.set(exported, { ...globalAgent.options });
}

/** Returns whether the next file's requests will owe nothing to the last one's. */
export function renewAgents(): boolean {
  for (const [exported, options] of agentOptions)
    exported.globalAgent = new exported.Agent(options);
  if (dispatcher) dispatcher = new dispatcher.constructor();
  for (const slot of filled) globals[slot] = dispatcher;
  if (dispatcher || !isTrackingFetch) return true;
  const loaded: string[] = Reflect.get(process, "moduleLoadList");
  return !loaded.includes(`NativeModule ${FETCH_SOURCE}`) || markDirty("loaded fetch");
}
