import { importModule } from "../config/import-module.ts";
import type { Config } from "../config/options/index.ts";
import { define, VARIABLE } from "../shared/define.ts";
import { haltIfLeaving } from "../shared/leaving.ts";
import { provide } from "../shared/settings.ts";
import { callUserCode } from "./supervise.ts";

/** A value in `define` such as location.href, which only a test may be able to work out. */
const NEEDS_GLOBALS = /^(?!true$|false$)[a-z_$]/i;

/** One of the modules that `globalSetup` names. */
export interface Script {
  path: string;
  onRerun: (() => unknown)[];
  /** Imports the module, and resolves to its exports. */
  load(): Promise<Record<string, unknown>>;
  /** Calls one of its functions, with the project as the argument. */
  call(fn: Function): Promise<unknown>;
}

export function listScripts(root: Config, projects: Config[]): Script[] {
  // By path, so that one which several projects have inherited runs once.
  const scripts = new Map<string, Script>();
  for (const config of [root, ...projects]) {
    for (const path of config.globalSetup) {
      const audience = projects.filter(
        (each) => config === root || each.globalSetup.includes(path),
      );
      if (!scripts.has(path)) scripts.set(path, createScript(path, config, audience));
    }
  }
  return [...scripts.values()];
}

/** `audience` lists the projects that get what it provides. */
function createScript(path: string, config: Config, audience: Config[]): Script {
  const onRerun: Script["onRerun"] = [];
  const project = {
    name: config.name,
    config: { root: config.root, env: config.env },
    onTestsRerun: (listener: () => unknown) => void onRerun.push(listener),
    provide(key: string, value: unknown): void {
      for (const { settings } of audience) provide(settings, key, value);
    },
  };
  return {
    path,
    onRerun,
    async load() {
      await haltIfLeaving();
      for (const [name, value] of Object.entries(config.define))
        if (VARIABLE.test(name) && !NEEDS_GLOBALS.test(String(value)))
          define(name, value);
      const options = { ...config.resolve, env: config.fileEnv };
      return callUserCode(path, () => importModule(path, options));
    },
    call: (fn) => callUserCode(path, () => fn(project)),
  };
}
