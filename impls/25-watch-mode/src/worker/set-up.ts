import * as runlet from "../index.ts";
import type { MockingRegistry } from "../loader/mocking-registry.ts";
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
  if (options.globals) {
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
  for (const path of options.snapshotSerializers) {
    runlet.expect.addSnapshotSerializer((await registry.load(path)).default);
  }
  for (const path of options.setupFiles) await registry.loadAfresh(path);
}

function setVariable(name: string, value: unknown): void {
  const isFlag = /^(DEV|PROD|SSR)$/.test(name) && typeof value === "boolean";
  if (value !== undefined)
    process.env[name] = isFlag ? (value ? "1" : "") : String(value);
}

function define(name: string, given: unknown): void {
  const value: unknown =
    typeof given === "string" ? new Function(`return (${given})`)() : given;
  const variable = /^(?:process|import\.meta)\.env\.(.*)/.exec(name)?.[1];
  if (variable) return setVariable(variable, value);
  if (name === "process.env") return void Object.assign(process.env, value);
  if (name.startsWith("import.meta.")) return;
  const keys = name.split(".");
  const last = keys.pop()!;
  Reflect.set(
    keys.reduce((owner: any, key) => (owner[key] ??= {}), globalThis),
    last,
    value,
  );
}
