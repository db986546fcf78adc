import { type Expect, expectFor } from "../expect/expect.ts";
import type { AssertionState } from "../expect/state.ts";
import { SkipSignal } from "./errors.ts";
import { createHook } from "./options.ts";
import { runningState } from "./running.ts";
import type { Hook, Test } from "./tasks.ts";

type TestHook = (fn: (context: TestContext) => unknown, timeout?: number) => void;

export interface TestContext {
  task: Test;
  /** Adds a note to the test's output. */
  annotate(message: string, type?: string): Promise<{ message: string; type: string }>;
  /** An expect that always speaks for this test. */
  expect: Expect;
  /** Aborted when the test, or one of its hooks, times out. */
  signal: AbortSignal;
  skip(note?: string): never;
  skip(condition: boolean, note?: string): void;
  onTestFinished: TestHook;
  onTestFailed: TestHook;
}

/** Hooks that the test adds as it runs go into `lateHooks`. */
export function createTestContext(
  task: Test,
  state: AssertionState,
  signal: AbortSignal,
  lateHooks: Hook[],
): TestContext {
  function skip(condition?: unknown, note?: string): void {
    if (condition === false) return;
    task.plan = "skip";
    task.result!.note = typeof condition === "string" ? condition : note;
    throw new SkipSignal();
  }

  return {
    task,
    signal,
    expect: expectFor(state),
    async annotate(message, given) {
      const type = typeof given === "string" ? given : "notice";
      console.log(`${type}: ${message}`);
      task.annotations.push({ message, type });
      return { message, type };
    },
    skip: skip as TestContext["skip"],
    onTestFinished: (fn, timeout) =>
      void lateHooks.push(createHook("onTestFinished", fn, timeout)),
    onTestFailed: (fn, timeout) =>
      void lateHooks.push(createHook("onTestFailed", fn, timeout)),
  };
}

function forCurrentTest(name: "onTestFinished" | "onTestFailed"): TestHook {
  return (fn, timeout) => {
    const task = runningState()?.task;
    if (task?.type !== "test") throw new Error(`${name}() works only inside a test`);
    task.context![name](fn, timeout);
  };
}

export const onTestFinished = forCurrentTest("onTestFinished");
export const onTestFailed = forCurrentTest("onTestFailed");
