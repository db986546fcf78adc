import { setTimeout } from "./clock.ts";
import * as runlet from "./index.ts";
import { useLibraryLoader } from "./libraries.ts";
import { type ModuleMocker, useMocker } from "./mock/modules.ts";
import { call, callLater } from "./page/call.ts";
import { forwardConsole } from "./page/console.ts";
import { guardPage } from "./page/guards.ts";
import { PageRegistry } from "./page/registry.ts";
import type { Job, Message } from "./protocol.ts";
import { useSession } from "./snapshot/matchers.ts";
import { SnapshotStore } from "./snapshot/store.ts";
import { startTree } from "./suite/collect.ts";
import { useFile } from "./suite/task-facts.ts";
import type { Test } from "./suite/tasks.ts";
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

let registry: PageRegistry | undefined;
const load = (id: string): Promise<any> => registry!.load(id);

function openRegistry(env: PageJob["env"]): void {
  const provided = new Map(Object.entries({ runlet, vitest: runlet }));
  registry = new PageRegistry(provided, createEnv(env));
  useLibraryLoader((library) => registry!.require(library));
}

/** Runs a module that the browser asked for. A frame or a web worker has no registry yet. */
export async function runScript(path: string): Promise<void> {
  if (!registry) {
    const { env, options }: PageJob = call("job");
    const bare = { ...options, globals: false, setupFiles: [], snapshotSerializers: [] };
    openRegistry(env);
    await setUp(bare, { load, loadAfresh: load });
  }
  // In a pause, a script's load event or a worker's first message would come too soon.
  registry!.mayPause = false;
  await load(path).finally(() => (registry!.mayPause = true));
}

/** What runFile is to a worker. */
export async function runPage(job: PageJob): Promise<void> {
  const { path, name, options, bail, env, entries } = job;
  const report = createReport(send, parseStack, bail);
  openRegistry(env);
  forwardConsole((log) => send({ type: "console", log }));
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
    const onFailure = ({ path: titles, rank }: Test): Promise<void> =>
      callLater("screenshot", [...titles, String(rank)]).catch(() => {});
    await runCollected({ ...options, onFailure }, report, store, () =>
      call("saveSnapshots", store.writes, store.failures, store.obsoleteKeys()),
    );
  } catch (thrown) {
    report.error(thrown);
  }
  // An unhandled rejection is announced in a later task.
  await new Promise((resolve) => setTimeout(() => setTimeout(resolve, 1), 1));
  stopPulse();
}
