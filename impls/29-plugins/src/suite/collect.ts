import { settings } from "../shared/settings.ts";
import type { Override } from "./fixtures/define.ts";
import { asFile, detailsOf } from "./task-details.ts";
import type {
  Hook,
  Suite,
  SuiteFunction,
  Task,
  TaskOptions,
  TestFunction,
} from "./tasks.ts";

let root: Suite = createRoot();
/** The suite that declarations go into. There is none while tests run. */
let open: Suite | undefined = root;

function createRoot(options: TaskOptions = {}): Suite {
  const empty = { name: "", path: [], options, tasks: [], hooks: [], overrides: [] };
  return asFile({
    ...empty,
    type: "suite",
    plan: "run",
    fn: undefined,
    parent: undefined,
  });
}

export function clearTests(): void {
  startTree({});
}

/** Every task inherits these options, unless it has its own. */
export function startTree(defaults: TaskOptions): void {
  root = createRoot(defaults);
  open = root;
}

export function currentSuite(): Suite {
  return open ?? root;
}

function openSuite(caller: string): Suite {
  if (open) return open;
  throw new Error(
    `${caller}() cannot be called while tests run. ` +
      "Call it at the top of the file or inside describe().",
  );
}

/** The fields that tests and suites have in common. */
function createNode(parent: Suite, name: string, own: TaskOptions) {
  const { skip: _skip, only: _only, todo: _todo, each: _each, ...rest } = parent.options;
  const options: TaskOptions = { ...rest, ...own };
  options.timeout ??= settings.testTimeout;
  const path = [...parent.path, name];
  const suite = parent.parent && parent;
  const node = { name, path, options, site: new Error(), parent, suite };
  return { ...node, ...detailsOf(parent, path, own), plan: "run" as const };
}

export function addTest(name: string, options: TaskOptions, fn?: TestFunction): void {
  const suite = openSuite("test");
  suite.tasks.push({ ...createNode(suite, name, options), type: "test", fn });
}

export function addSuite(name: string, options: TaskOptions, fn?: SuiteFunction): void {
  const suite = openSuite("describe");
  const node = createNode(suite, name, options);
  suite.tasks.push({ ...node, type: "suite", fn, tasks: [], hooks: [], overrides: [] });
}

export function addHook(hook: Hook): void {
  openSuite(hook.name).hooks.push({
    ...hook,
    timeout: hook.timeout ?? settings.hookTimeout,
  });
}

export function addOverride(override: Override): void {
  openSuite("test.override").overrides.push(override);
}

/** Completes the tree, then lends it to `use`, with declarations closed. */
export async function withTree<T>(use: (root: Suite) => Promise<T>): Promise<T> {
  try {
    for (const task of root.tasks) await fill(task);
    open = undefined;
    return await use(root);
  } finally {
    open = root;
  }
}

async function fill(task: Task): Promise<void> {
  if (task.type === "test") return;
  // Emptied first, because runTests() may be called more than once.
  task.tasks = [];
  task.hooks = [];
  task.overrides = [];
  open = task;
  await task.fn?.();
  for (const child of task.tasks) await fill(child);
}
