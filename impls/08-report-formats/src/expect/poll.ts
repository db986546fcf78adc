import { clearTimeout, setTimeout } from "../clock.ts";
import { AssertionError } from "./assertion-error.ts";
import { format } from "./format.ts";
import { type Call, failure, judge, type Polling, type Subject } from "./judge.ts";

export type Probe<T = unknown> = (options: { signal: AbortSignal }) => T;

/** `expect.poll`: asks for a value again and again, until the matcher accepts it. */
export async function poll(
  subject: Subject,
  call: Call,
  { interval, timeout }: Polling,
): Promise<void> {
  if (subject.promise || call.name.startsWith("toThrow")) {
    throw new TypeError(
      `expect.poll() does not support .${subject.promise || call.name}`,
    );
  }
  const probe = subject.received as Probe;
  const controller = new AbortController();
  const { signal } = controller;
  let lastError: unknown = new Error("its function never answered");

  async function keepTrying(): Promise<boolean> {
    while (!signal.aborted) {
      try {
        await judge(
          { ...subject, label: undefined, received: await probe({ signal }) },
          call,
        );
        return true;
      } catch (error) {
        lastError = error;
        await new Promise((resolve) => setTimeout(resolve, interval));
      }
    }
    return false;
  }

  // A race, because a single attempt can hang for longer than the whole timeout.
  let timer: ReturnType<typeof setTimeout> | undefined;
  const deadline = new Promise(
    (resolve) => (timer = setTimeout(resolve, timeout, false)),
  );
  const passed = await Promise.race([keepTrying(), deadline]);
  clearTimeout(timer);
  if (passed) return;

  controller.abort();
  const reason = lastError instanceof Error ? lastError.message : format(lastError);
  const text = `expect.poll() gave up after ${timeout}ms: ${reason}`;
  if (lastError instanceof AssertionError) throw failure(subject, text, lastError);
  throw Object.assign(failure(subject, text), { cause: lastError });
}
