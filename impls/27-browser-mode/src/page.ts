import { setTimeout } from "./clock.ts";
import * as runlet from "./index.ts";
import { useLibraryLoader } from "./libraries.ts";
import { type ModuleMocker, useMocker } from "./mock/modules.ts";
import { call } from "./page/call.ts";
import { guardPage } from "./page/guards.ts";
import { PageRegistry } from "./page/registry.ts";
import type { Job, Message } from "./protocol.ts";
import { useSession } from "./snapshot/matchers.ts";
import { SnapshotStore } from "./snapshot/store.ts";
import { startTree } from "./suite/collect.ts";
import { useFile } from "./suite/task-facts.ts";
import { withTimeout } from "./suite/timeout.ts";
import { startPulse } from "./worker/pulse.ts";
import { createReport, runCollected } from "./worker/run-collected.ts";
import { setUp } from "./worker/set-up.ts";

export interface PageJob extends Job {
  name: string;
  env: [string, string | undefined][];
  entries: [string, string][];
}

const LOAD_LIMIT = 60_000;
const send = (message: Message): void => call("send", message);
const parseStack = (stack: string, message = ""): any[] =>
  call("parseStack", stack, message);

function refuse(what: string): never {
  throw new Error(`${what} not supported in browser mode`);
}

function createEnv(entries: PageJob["env"]): object {
  const variables: any = {
    MODE: "test",
    BASE_URL: "/",
    DEV: "1",
    ...Object.fromEntries(entries),
  };
  Reflect.set(globalThis, "$runlet", { env: variables });
  return new Proxy(variables, {
    get: (_, name) =>
      /^(DEV|PROD|SSR)$/.test(String(name)) ? Boolean(variables[name]) : variables[name],
  });
}

/** What runFile is to a worker. */
export async function runPage(job: PageJob): Promise<void> {
  const { path, name, options, bail, env, entries } = job;
  const report = createReport(send, parseStack, bail);
  const provided = new Map(Object.entries({ runlet, vitest: runlet }));
  const registry = new PageRegistry(provided, createEnv(env));
  const load = (id: string): Promise<any> => registry.load(id);
  useLibraryLoader((library) => registry.require(library));
  guardPage(report.error);
  useMocker(new Proxy({} as ModuleMocker, { get: () => refuse("Module mocks are") }));
  Object.assign(runlet.expect, { element: () => refuse("expect.element is") });

  const store = new SnapshotStore(options.updateMode, new Map(entries));
  useSession({
    store,
    readFile: (file) => call("readSnapshot", file),
    locate: (site) =>
      parseStack(site.stack ?? "")[0] ?? { file: path, line: 0, column: 0 },
  });
  const stopPulse = startPulse(options, send);
  try {
    startTree(options.taskDefaults);
    useFile({ name, filepath: path });
    // A page never goes idle, so a file that waits for nothing has to run out of time.
    await withTimeout("Loading the file", LOAD_LIMIT, () =>
      setUp(options, { load, loadAfresh: load }).then(() => load(path)),
    );
    await runCollected(options, report, store, () =>
      call("saveSnapshots", store.writes, store.failures, store.obsoleteKeys()),
    );
  } catch (thrown) {
    report.error(thrown);
  }
  // An unhandled rejection is announced in a later task.
  await new Promise((resolve) => setTimeout(() => setTimeout(resolve, 1), 1));
  stopPulse();
}
