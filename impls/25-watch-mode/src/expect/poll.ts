import { AssertionError } from "./assertion-error.ts";
import { format } from "./format.ts";
import { type Call, failure, judge, type Subject } from "./judge.ts";
import { type Polling, retry } from "./retry.ts";

export type Probe<T = unknown> = (options: { signal: AbortSignal }) => T;

/** `expect.poll`: asks for a value again and again, until the matcher accepts it. */
export async function poll(
  subject: Subject,
  call: Call,
  polling: Polling,
): Promise<void> {
  if (subject.promise || /^toThrow|Snapshot$/.test(call.name)) {
    throw new TypeError(
      `expect.poll() does not support .${subject.promise || call.name}`,
    );
  }
  const probe = subject.received as Probe;
  const ending = await retry(async (signal) => {
    const received = await probe({ signal });
    await judge({ ...subject, label: undefined, received }, call);
  }, polling);
  if ("value" in ending) return;

  const { error } = ending;
  const reason = error instanceof Error ? error.message : format(error);
  const text = `expect.poll() gave up after ${polling.timeout}ms: ${reason}`;
  if (error instanceof AssertionError) throw failure(subject, text, error);
  throw Object.assign(failure(subject, text), { cause: error });
}
