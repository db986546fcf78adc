import type { Config } from "@sinonjs/fake-timers";
import type { OptionsReceived } from "@vitest/pretty-format";

export type ClockConfig = Config & { fakeNodeBuiltins?: boolean };

/** The options that code deep inside a worker consults. Plain data, set for each file. */
export interface Settings {
  clearMocks: boolean;
  mockReset: boolean;
  restoreMocks: boolean;
  unstubEnvs: boolean;
  unstubGlobals: boolean;
  fakeTimers: ClockConfig;
  snapshotFormat: OptionsReceived;
  hookOrder: "stack" | "list";
  requireAssertions: boolean;
  poll: { interval?: number; timeout?: number };
  provided: Record<string, unknown>;
  /** Whether the command is `runlet bench`. */
  bench: boolean;
  /** Set only by vi.setConfig(), for the tests and hooks that are declared after it. */
  testTimeout?: number;
  hookTimeout?: number;
  /** Likewise, but read once, when the whole file has been declared. */
  allowOnly?: boolean;
  maxConcurrency?: number;
}

export const DEFAULT_SETTINGS: Settings = {
  clearMocks: true,
  mockReset: false,
  restoreMocks: false,
  unstubEnvs: false,
  unstubGlobals: false,
  fakeTimers: {},
  snapshotFormat: {},
  hookOrder: "stack",
  requireAssertions: false,
  poll: {},
  provided: {},
  bench: false,
};

export let settings = DEFAULT_SETTINGS;
let ofFile = settings;

export function useSettings(next: Settings): void {
  settings = ofFile = next;
}

/** Some settings are spelt as in a config file. */
interface Changes extends Partial<Settings> {
  sequence?: { hooks?: Settings["hookOrder"] | "parallel" };
  expect?: Partial<Pick<Settings, "requireAssertions" | "poll">>;
  printConsoleTrace?: boolean;
}

const NO_DEFAULT = ["testTimeout", "hookTimeout", "allowOnly", "maxConcurrency"];

export function setConfig(changes: Changes): void {
  const { sequence = {}, expect, printConsoleTrace, ...plain } = changes;
  const { hooks, ...order } = sequence;
  const next = { ...settings, ...plain, ...expect };
  const unknown = Object.keys({ ...plain, ...expect, ...order }).find(
    (key) => !(key in DEFAULT_SETTINGS) && !NO_DEFAULT.includes(key),
  );
  if (unknown) throw new TypeError(`vi.setConfig() does not support "${unknown}"`);
  if (!((next.maxConcurrency ?? 1) >= 1))
    throw new TypeError("maxConcurrency must be 1 or more");
  if (printConsoleTrace) console.warn("vi.setConfig() ignores printConsoleTrace");
  if (hooks === "stack" || hooks === "list") next.hookOrder = hooks;
  else if (hooks) console.warn(`vi.setConfig() ignores sequence.hooks: "${hooks}"`);
  settings = next;
}

export function resetConfig(): void {
  settings = ofFile;
}

/** Augment this to give types to provide() and inject(). */
export interface ProvidedContext {}

/** In the host: leaves a value for the tests that will get these settings. */
export function provide(target: Settings, key: string, value: unknown): void {
  target.provided[key] = structuredClone(value);
}

/** In a test: reads such a value. */
export function inject<Key extends keyof ProvidedContext>(
  key: Key,
): ProvidedContext[Key] {
  return settings.provided[key] as ProvidedContext[Key];
}
