import * as runlet from "./index.ts";
import { type ModuleMocker, useMocker } from "./mock/modules.ts";
import { callWorker, type PageJob } from "./page/call.ts";
import { addDomMatchers } from "./page/dom-matchers.ts";
import { PageRegistry } from "./page/registry.ts";
import { catchPageErrors } from "./page/uncaught.ts";
import { setTimeout } from "./shared/clock.ts";
import { libraryLoader } from "./shared/libraries.ts";
import { useSnapshotSession } from "./snapshot/matchers.ts";
import { SnapshotStore } from "./snapshot/store.ts";
import { startTree } from "./suite/collect.ts";
import { useFile } from "./suite/task-details.ts";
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

/** What runFile is to a worker. */
export async function runPage(job: PageJob): Promise<void> {
  const { path, name, options, bail, env, entries } = job;
  const events = createEventSender(send, parseStack, bail);
  const provided = new Map(Object.entries({ runlet, vitest: runlet }));
  const registry = new PageRegistry(provided, createEnv(env));
  const load = (id: string): Promise<any> => registry.load(id);
  libraryLoader.load = (library) => registry.requireLibrary(library);
  catchPageErrors(events.error);
  useMocker(new Proxy({} as ModuleMocker, { get: () => refuse("Module mocks are") }));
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
    await runCollected(options, events, store, (changes) =>
      callWorker("saveSnapshots", changes),
    );
  } catch (thrown) {
    events.error(thrown);
  }
  // An unhandled rejection is announced in a later task.
  await new Promise((resolve) => setTimeout(() => setTimeout(resolve, 1), 1));
  stopHeartbeat();
}
