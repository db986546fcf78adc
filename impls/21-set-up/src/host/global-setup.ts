import { toError } from "../suite/errors.ts";
import type { Config } from "./config.ts";
import { guarded } from "./guard.ts";
import { importModule } from "./import-module.ts";
import { UsageError } from "./usage-error.ts";

/** Runs `work` between the global set-up and its teardown, which always happens. */
export async function withGlobalSetup<T>(
  config: Config,
  work: () => Promise<T>,
  [path, ...rest] = config.globalSetup,
): Promise<T> {
  if (!path) return work();
  const fail = (thrown: unknown): never => {
    throw new UsageError(`The global set-up ${path} failed: ${toError(thrown).message}`);
  };
  const project = {
    name: config.name,
    config: { root: config.root },
    // Without a watch mode there is no rerun to tell of.
    onTestsRerun(): void {},
    provide(key: string, value: unknown): void {
      // It has to reach other processes. Cloning now finds what cannot.
      config.settings.provided[key] = structuredClone(value);
    },
  };

  return guarded(async (enter) => {
    const call = (fn: any): Promise<unknown> => enter(() => fn?.(project)).catch(fail);
    const exports = await enter(() => importModule(path, config.resolve));
    const { setup = exports.default, teardown } = exports;
    if (typeof (setup ?? teardown) !== "function")
      fail("it exports no default, setup or teardown function");
    const returned = await call(setup);
    try {
      return await withGlobalSetup(config, work, rest);
    } finally {
      if (typeof returned === "function") await call(returned);
      await call(teardown);
    }
  });
}
