import type { Outcome, Task } from "../suite/tasks.ts";
import { type ParseStack, toErrorInfo } from "./error-info.ts";
import type { FileEvent } from "./protocol.ts";

export interface EventSender {
  send(event: FileEvent): void;
  parse: ParseStack;
  error(thrown: unknown, how?: string): void;
  taskEnd(task: Task, outcome: Outcome): void;
  /** Whether as many tests have failed as `bail` allows. */
  shouldStop(): boolean;
}

// The default, ten, can be used up by the runner's own frames.
Error.stackTraceLimit = 50;

/** Turns what happens in a file into events. */
export function createEventSender(
  send: EventSender["send"],
  parse: ParseStack,
  bail: number,
): EventSender {
  let failedTests = 0;

  function error(thrown: unknown, how?: string): void {
    const info = toErrorInfo(thrown, parse);
    if (how) info.message = `${how}: ${info.message}`;
    send({ type: "error", error: info });
  }

  function taskEnd(task: Task, { status, errors, duration }: Outcome): void {
    // The root of the tree is the file itself.
    if (!task.parent) return errors.forEach((each) => error(each));
    const { type, path, site, rank, retries, meta } = task;
    if (type === "test" && status === "failed") failedTests++;
    const infos = errors.map((each) => toErrorInfo(each, parse, site));
    const result = { type, path, status, errors: infos, duration, rank, retries, meta };
    send({ type: "task-end", result });
  }

  return {
    send,
    parse,
    error,
    taskEnd,
    shouldStop: () => bail > 0 && failedTests >= bail,
  };
}
