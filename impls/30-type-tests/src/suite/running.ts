import { AssertionState } from "../expect/state.ts";
import { getBuiltinModule } from "../shared/libraries.ts";
import { noteError } from "./errors.ts";
import { ancestorsOf, type Suite, type Task } from "./tasks.ts";

export type TaskState = AssertionState<Task>;

/** A suite's state stays open while those of its tests come and go above it. */
const openStates: TaskState[] = [];

/** From now on the task is running, and what its assertions record goes into `errors`. */
export function openState(task: Task, errors: Error[]): TaskState {
  const state = new AssertionState(task, (error) => noteError(errors, error));
  openStates.push(state);
  return state;
}

export function closeState(state: TaskState): void {
  if (state.isOpen) openStates.splice(openStates.indexOf(state), 1);
  state.close();
}

/** A file that got stuck never closed its states. */
export function abandonStates(): void {
  for (const state of openStates.splice(0)) state.isOpen = false;
}

interface AsyncContext {
  run<T>(state: TaskState, call: () => T): T;
  getStore(): TaskState | undefined;
}

/** An AsyncLocalStorage. It slows every promise a little, so it is made on demand. */
let asyncContext: AsyncContext | undefined;

/** Where tasks overlap, the newest state is not always the right one. */
export function runInState<T>(state: TaskState, call: () => T): T {
  const { task } = state;
  if ([task, ...ancestorsOf(task)].some(({ options }) => options.concurrent)) {
    const hooks = getBuiltinModule?.("node:async_hooks");
    asyncContext ??= hooks && new hooks.AsyncLocalStorage<TaskState>();
  }
  return asyncContext ? asyncContext.run(state, call) : call();
}

export function runningState(): TaskState | undefined {
  const cause = asyncContext?.getStore();
  if (!cause?.isOpen) return openStates.at(-1);
  // A server that a suite's hook started may be answering one of the suite's tests.
  const isInside = ({ task }: TaskState): boolean =>
    task === cause.task || ancestorsOf(task).includes(cause.task as Suite);
  return openStates.findLast(isInside);
}

const startListeners: (() => void)[] = [];

/** For parts that clear up before each test, ahead of its hooks. */
export function onTestStart(listener: () => void): void {
  startListeners.push(listener);
}

export function announceTestStart(): void {
  // With company, clearing up would wipe the work of a test that is half-way through.
  if (openStates.filter(({ task }) => task.type === "test").length > 1) return;
  for (const listener of startListeners) listener();
}
