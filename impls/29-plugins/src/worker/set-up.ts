import * as runlet from "../index.ts";
import type { MockingRegistry } from "../loader/mocking-registry.ts";
import { define, setVariable } from "../shared/define.ts";
import { type Settings, useSettings } from "../shared/settings.ts";

export interface SetUpOptions {
  settings: Settings;
  env: Record<string, unknown>;
  /** Values by dotted name. Text is code, as in Vite. */
  define: Record<string, unknown>;
  globals: boolean;
  /** Absolute paths. */
  setupFiles: string[];
  snapshotSerializers: string[];
}

/** All that happens in a worker before the test file itself is loaded. */
export async function setUp(
  options: SetUpOptions,
  registry: Pick<MockingRegistry, "load" | "loadAfresh">,
): Promise<void> {
  useSettings(options.settings);
  for (const [name, value] of Object.entries(options.env)) setVariable(name, value);
  for (const [name, value] of Object.entries(options.define)) define(name, value);
  if (options.globals) exposeGlobals();
  for (const path of options.snapshotSerializers) {
    runlet.expect.addSnapshotSerializer((await registry.load(path)).default);
  }
  for (const path of options.setupFiles) await registry.loadAfresh(path);
}

function exposeGlobals(): void {
  const {
    runTests: _run,
    clearTests: _clear,
    inject: _inject,
    should: _should,
    TestRunner: _runner,
    ...api
  } = runlet;
  Object.assign(globalThis, api);
}
