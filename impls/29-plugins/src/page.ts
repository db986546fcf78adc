import * as runlet from "./index.ts";
import { type ModuleMocker, useMocker } from "./mock/modules.ts";
import * as browserApi from "./page/browser-api.ts";
import { callWorker, callWorkerAsync, type PageJob } from "./page/call.ts";
import { forwardConsole } from "./page/console.ts";
import { addDomMatchers } from "./page/dom-matchers.ts";
import { locatorOptions } from "./page/locator.ts";
import { PageRegistry } from "./page/registry.ts";
import { catchPageErrors } from "./page/uncaught.ts";
import { setTimeout } from "./shared/clock.ts";
import { libraryLoader } from "./shared/libraries.ts";
import { useSnapshotSession } from "./snapshot/matchers.ts";
import { SnapshotStore } from "./snapshot/store.ts";
import { startTree } from "./suite/collect.ts";
import { useFile } from "./suite/task-details.ts";
import type { Test } from "./suite/tasks.ts";
import { withTimeout } from "./suite/timeout.ts";
import { createEventSender } from "./worker/event-sender.ts";
import { startHeartbeat } from "./worker/heartbeat.ts";
import type { Message } from "./worker/protocol.ts";
import { runCollected } from "./worker/run-collected.ts";
import { setUp } from "./worker/set-up.ts";

const LOAD_LIMIT = 60_000;
const send = (message: Message): void => callWorker("send", message);
const parseStack = (stack: string, message = ""): any[] =>
  callWorker("parseStack", stack, message);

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
  const provided = new Map<string, object>(Object.entries({ runlet, vitest: runlet }));
  for (const name of ["runlet/browser", "vitest/browser", "@vitest/browser/context"])
    provided.set(name, browserApi);
  registry = new PageRegistry(provided, createEnv(env));
  libraryLoader.load = (library) => registry!.requireLibrary(library);
}

/** Runs a module that the browser asked for. A frame or a web worker has no registry yet. */
export async function runScript(path: string): Promise<void> {
  if (!registry) {
    const { env, options }: PageJob = callWorker("job");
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
  const events = createEventSender(send, parseStack, bail);
  openRegistry(env);
  forwardConsole((log) => send({ type: "console", log }));
  catchPageErrors(events.error);
  useMocker(new Proxy({} as ModuleMocker, { get: () => refuse("Module mocks are") }));
  Object.assign(locatorOptions, options.browser!.locators);
  addDomMatchers();

  const store = new SnapshotStore(options.updateMode, new Map(entries));
  useSnapshotSession({
    store,
    readFile: (file) => callWorker("readSnapshot", file),
    locate: (site) =>
      parseStack(site.stack ?? "")[0] ?? { file: path, line: 0, column: 0 },
  });
  const stopHeartbeat = startHeartbeat(options, send);
  try {
    useFile({ name, filepath: path, projectName: options.name });
    startTree(options.taskDefaults);
    // A page never goes idle, so a file that waits for nothing has to run out of time.
    await withTimeout("Loading the file", LOAD_LIMIT, () =>
      setUp(options, { load, loadAfresh: load }).then(() => load(path)),
    );
    const onFailure = ({ path: titles, rank }: Test): Promise<void> =>
      callWorkerAsync("screenshot", [...titles, String(rank)]).catch(() => {});
    await runCollected({ ...options, onFailure }, events, store, (changes) =>
      callWorker("saveSnapshots", changes),
    );
  } catch (thrown) {
    events.error(thrown);
  }
  // An unhandled rejection is announced in a later task.
  await new Promise((resolve) => setTimeout(() => setTimeout(resolve, 1), 1));
  stopHeartbeat();
}
