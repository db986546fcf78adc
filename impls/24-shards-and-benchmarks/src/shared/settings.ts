import type { Config as ClockConfig } from "@sinonjs/fake-timers";
import type { OptionsReceived } from "pretty-format";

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

export function setConfig(changes: Partial<Settings>): void {
  const unknown = Object.keys(changes).find(
    (key) => !(key in DEFAULT_SETTINGS) && !/^(test|hook)Timeout$/.test(key),
  );
  if (unknown) throw new TypeError(`vi.setConfig() does not support "${unknown}"`);
  settings = { ...settings, ...changes };
}

export function resetConfig(): void {
  settings = ofFile;
}

/** Augment this to give types to provide() and inject(). */
export interface ProvidedContext {}

export function inject<Key extends keyof ProvidedContext>(
  key: Key,
): ProvidedContext[Key] {
  return settings.provided[key] as ProvidedContext[Key];
}
