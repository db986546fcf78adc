import { importModule } from "../config/import-module.ts";
import type { Config } from "../config/options/index.ts";
import { toError, UsageError } from "../shared/errors.ts";
import { superviseUserCode } from "./supervise.ts";

interface Step {
  path: string;
  config: Config;
  /** The projects that get what it provides. */
  audience: Config[];
}

type Work<T> = (beforeRerun: () => Promise<void>) => Promise<T>;

/** Runs `work` between the global set-up and its teardown, which always happens. */
export function withGlobalSetup<T>(
  root: Config,
  projects: Config[],
  work: Work<T>,
): Promise<T> {
  // By path, so that one which several projects have inherited runs once.
  const steps = new Map<string, Step>();
  for (const config of [root, ...projects]) {
    for (const path of config.globalSetup) {
      const audience = projects.filter(
        (each) => config === root || each.globalSetup.includes(path),
      );
      if (!steps.has(path)) steps.set(path, { path, config, audience });
    }
  }
  return runSteps([...steps.values()], work);
}

async function runSteps<T>(
  [step, ...rest]: Step[],
  work: Work<T>,
  listeners: (() => unknown)[] = [],
): Promise<T> {
  if (!step) {
    return work(async () => {
      for (const listener of listeners) await listener();
    });
  }
  const { path, config, audience } = step;
  const fail = (thrown: unknown): never => {
    throw new UsageError(`The global set-up ${path} failed: ${toError(thrown).message}`);
  };
  const project = {
    name: config.name,
    config: { root: config.root },
    onTestsRerun: (listener: () => unknown) => void listeners.push(listener),
    provide(key: string, value: unknown): void {
      // It has to reach other processes. Cloning now finds what cannot.
      for (const { settings } of audience)
        settings.provided[key] = structuredClone(value);
    },
  };

  return superviseUserCode(async (enter) => {
    const call = (fn: any): Promise<unknown> => enter(() => fn?.(project)).catch(fail);
    const exports = await enter(() => importModule(path, config.resolve));
    const { setup = exports.default, teardown } = exports;
    if (typeof (setup ?? teardown) !== "function")
      fail("it exports no default, setup or teardown function");
    const returned = await call(setup);
    try {
      return await runSteps(rest, work, listeners);
    } finally {
      if (typeof returned === "function") await call(returned);
      await call(teardown);
    }
  });
}
