import { AssertionState } from "../expect/state.ts";
import { noteError } from "./errors.ts";
import type { Task } from "./tasks.ts";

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

export function runningState(): TaskState | undefined {
  return openStates.at(-1);
}
